import { dirname, sep } from 'node:path';
import { codeFingerprint, portableDigest } from '@quipt/protocol';
import { resolveFrom } from '@quipt/resolve';
import { readText } from '@quipt/text-file';
import type { Transformer } from '@quipt/project-transformer';
import { importsOf } from '@quipt/graph';

const extensions = ['js', 'json', 'node', 'ts', 'tsx', 'mts', 'cts', 'mjs', 'cjs', 'jsx'];
const MANNERS = ['require', 'import'].map((manner) => [manner, 'node', 'default']);
const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

/** Whether Node's own ES module loader runs the file, and so keeps its imports to itself. */
const isNativeModule = (path: string): boolean =>
  /\.m?js$/.test(path) &&
  /^(?:import\s*[{*'"]|import\s+[\w$]|export\s.*\bfrom\b)/m.test(readText(path));

/** Fingerprints a module that an environment loads. No runtime tells how its imports resolved. */
export function hostModuleOf(
  path: string,
  contentOf: (path: string) => string,
  transformer: Transformer,
  checkout: string,
): string {
  const parts = [contentOf(path)];
  const folder = PACKAGE_FOLDER.exec(path)?.[0];
  if (folder !== undefined) {
    if (isNativeModule(path)) throw new Error('Node loads it as an ES module');
    parts.push(contentOf(`${folder}${sep}package.json`));
  } else if (!path.endsWith('.json')) {
    parts.push(codeFingerprint(transformer, path, checkout));
    for (const specifier of importsOf(path, readText(path))) {
      const find = (conditions: string[]): string =>
        resolveFrom(specifier, dirname(path), { extensions, conditions }) ?? '';
      parts.push(...MANNERS.map(find));
    }
  }
  return portableDigest(parts.join('\n'), checkout);
}
