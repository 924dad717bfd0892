import { dirname } from 'node:path';
import { settingsOf, versionOf } from '@quipt/builtin-transformer/internal';
import type { ProjectConfig } from '@quipt/protocol';
import type TS from 'typescript';
import type { CheckedEntry } from './entries';

export type TypeScript = typeof TS;

const EMIT_ONLY = ['composite', 'emitDeclarationOnly', 'isolatedDeclarations', 'out', 'outFile'];

/** ts-jest checks the code as the kind of module that Jest runs, whatever the tsconfig says. */
function moduleOptions(
  ts: TypeScript,
  config: ProjectConfig,
  entry: CheckedEntry,
  given: TS.CompilerOptions,
): TS.CompilerOptions {
  const { CommonJS, ES2015, ESNext } = ts.ModuleKind;
  const kinds = ts.ModuleResolutionKind as unknown as Record<string, TS.ModuleResolutionKind>;
  const node10 = kinds.Node10 ?? kinds.NodeJs;
  const isModern = given.moduleResolution !== undefined && given.moduleResolution > (node10 ?? 0);

  if (entry.settings.useESM && config.extensionsToTreatAsEsm.length > 0) {
    const { module = ESNext } = given;
    return {
      module: module < ES2015 || module > ESNext ? ESNext : module,
      moduleResolution: isModern ? (kinds.Bundler ?? node10) : node10,
      esModuleInterop: given.esModuleInterop ?? module > ESNext,
    };
  }
  const [major, minor] = versionOf('ts-jest', config.rootDir) ?? [Infinity, 0];
  if (isModern && (major < 29 || (major === 29 && minor < 2))) return { module: CommonJS };
  const canBundle = isModern && Number.parseInt(ts.version) >= 6;
  return { module: CommonJS, moduleResolution: canBundle ? kinds.Bundler : node10 };
}

/** The tsconfig as ts-jest would hand it to the compiler, except that nothing is emitted. */
export function parseTsconfig(
  ts: TypeScript,
  system: TS.System,
  config: ProjectConfig,
  entry: CheckedEntry,
): TS.ParsedCommandLine {
  const { tsconfig, settings } = entry;
  const read =
    tsconfig === undefined ? {} : ts.readConfigFile(tsconfig, (path) => system.readFile(path));
  const json = settingsOf(read.config);
  json.compilerOptions = { ...settingsOf(json.compilerOptions), ...settingsOf(settings.tsconfig) };
  const folder = tsconfig === undefined ? config.rootDir : dirname(tsconfig);
  const parsed = ts.parseJsonConfigFileContent(json, system, folder, undefined, tsconfig);
  // Assigned in place, because TypeScript keeps a hidden property on this object.
  Object.assign(parsed.options, moduleOptions(ts, config, entry, parsed.options), {
    target: parsed.options.target ?? ts.ScriptTarget.ES2015,
    declaration: false,
    noEmit: true,
    incremental: true,
  });
  for (const name of EMIT_ONLY) delete parsed.options[name];
  return parsed;
}
