import { statSync } from 'node:fs';
import type { Transformer } from '@quipt/project-transformer';
import { readText } from '@quipt/text-file';
import { sourcePath } from '../errors/map-stacks';

/** A source that was compiled ahead of the run, as the map of the file that ran describes it. */
function precompiledText(transformer: Transformer, built: string, path: string) {
  if (!transformer.sourceText?.(built)?.includes('sourceMappingURL=')) return undefined;
  const { sources = [], sourcesContent, sourceRoot } = transformer.sourceMap(built) ?? {};
  const root = sourceRoot ? sourceRoot.replace(/\/?$/, '/') : '';
  const index = sources.findIndex((each) => each && sourcePath(built, root + each) === path);
  if (index === -1) return undefined;
  try {
    const isBuilt = () => statSync(path).mtimeMs <= statSync(built).mtimeMs;
    return sourcesContent?.[index] ?? (isBuilt() ? readText(path) : undefined);
  } catch {
    return undefined;
  }
}

/** For a file that frames point into, finds the text that its code was made from. */
export function sourceTexts(
  transformer: Transformer,
  loadedFiles: () => Iterable<string>,
): (path: string) => string | undefined {
  const precompiled = new Map<string, string | undefined>();
  function search(path: string): string | undefined {
    for (const built of loadedFiles()) {
      const text = precompiledText(transformer, built, path);
      if (text !== undefined) return text;
    }
    return undefined;
  }
  return (path) =>
    transformer.sourceText?.(path) ??
    (precompiled.has(path) ? precompiled : precompiled.set(path, search(path))).get(path);
}
