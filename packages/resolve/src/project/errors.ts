import fs from 'node:fs';
import { basename, dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { isRelative } from '../lookup/specifier';
import type { ResolverConfig } from './config';
import type { Mapping } from './name-mapper';

const { readdirSync } = fs;

/** The files that the specifier would have meant, had their extension been configured. */
function nearMisses(specifier: string, dir: string): string[] {
  if (!isRelative(specifier) && !isAbsolute(specifier)) return [];
  const path = resolve(dir, specifier);
  const stem = basename(path);
  try {
    return readdirSync(dirname(path))
      .filter((name) => name.startsWith(`${stem}.`))
      .map((name) => specifier + name.slice(stem.length));
  } catch {
    return [];
  }
}

/** Jest's error for a missing module. Tests match its first line, so a reason goes in `cause`. */
export function notFoundError(
  specifier: string,
  fromFile: string,
  config: ResolverConfig,
  cause: unknown,
): Error {
  const importer = relative(config.rootDir, fromFile).replaceAll(sep, '/') || '.';
  let message = `Cannot find module '${specifier}' from '${importer}'`;
  const similar = nearMisses(specifier, dirname(fromFile));
  if (similar.length > 0) {
    const extensions = config.moduleFileExtensions?.map((each) => `'${each}'`).join(', ');
    message +=
      `\n\nHowever, Quipt was able to find:\n${similar.map((each) => `\t'${each}'`).join('\n')}\n\n` +
      "You might want to include a file extension in your import, or update your 'moduleFileExtensions'" +
      (extensions ? `, which is currently [${extensions}].` : '.');
  }
  const error = new Error(message, cause === undefined ? undefined : { cause });
  return Object.assign(error, { code: 'MODULE_NOT_FOUND', moduleName: specifier });
}

/** Jest's error for an entry of `moduleNameMapper` that leads nowhere. */
export function brokenMappingError(
  specifier: string,
  { pattern, targets, candidates }: Mapping,
  config: ResolverConfig,
): Error {
  const single = typeof targets === 'string';
  const tried = single ? targets : JSON.stringify(candidates, null, 2);
  const entry = single ? targets : JSON.stringify(targets, null, 6).replace(/]$/, '    ]');
  const error = new Error(`Configuration error:

Could not locate module ${specifier} mapped as:
${tried}.

Please check your configuration for these entries:
{
  "moduleNameMapper": {
    "${String(pattern)}": "${entry}"
  },
  "resolver": ${config.resolver}
}`);
  error.name = '';
  return error;
}
