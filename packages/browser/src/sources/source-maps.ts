import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Transformer } from '@quipt/project-transformer';
import { readText } from '@quipt/text-file';

type SourceMap = NonNullable<ReturnType<Transformer['sourceMap']>>;

/** The paths of the sources that a file's map names. */
export function sourcesOf(path: string, map: SourceMap | undefined): string[] {
  const root = map?.sourceRoot ? map.sourceRoot.replace(/\/?$/, '/') : '';
  return (map?.sources ?? []).map((source) =>
    source ? resolve(dirname(path), (root + source).replace(/^file:\/\//, '')) : path,
  );
}

function contentOf(path: string): string | null {
  try {
    return readText(path);
  } catch {
    return null;
  }
}

/** A map for DevTools, which cannot read the disk, of code that starts so many lines down. */
export function debuggerMapUrl(path: string, map: SourceMap, lines: number): string {
  const sources = sourcesOf(path, map);
  const whole = {
    version: 3,
    names: map.names,
    mappings: ';'.repeat(lines) + map.mappings,
    sources: sources.map((source) => pathToFileURL(source).href),
    sourcesContent: sources.map(
      (source, index) => map.sourcesContent?.[index] ?? contentOf(source),
    ),
  };
  const data = Buffer.from(JSON.stringify(whole)).toString('base64');
  return `data:application/json;charset=utf-8;base64,${data}`;
}
