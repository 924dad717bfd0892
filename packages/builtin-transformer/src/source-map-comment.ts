import { dirname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { EncodedSourceMap } from '@jridgewell/trace-mapping';
import { readText } from '@quipt/text-file';

const MARK = 'sourceMappingURL=';

function contentOf(url: string, path: string): { json: string; folder: string } {
  if (!url.startsWith('data:')) {
    const file = resolve(dirname(path), decodeURIComponent(url));
    return { json: readText(file), folder: dirname(file) };
  }
  const data = url.slice(url.indexOf(',') + 1);
  const json = url.includes(';base64,')
    ? Buffer.from(data, 'base64').toString()
    : decodeURIComponent(data);
  return { json, folder: dirname(path) };
}

/** Makes a map's sources absolute paths. */
export function anchorSources(map: EncodedSourceMap, folder: string): EncodedSourceMap {
  const anchor = (source: string) => {
    if (source.startsWith('file:')) return fileURLToPath(source);
    return isAbsolute(source) ? source : resolve(folder, join(map.sourceRoot ?? '', source));
  };
  return {
    ...map,
    sourceRoot: undefined,
    sources: map.sources.map((source) => source && anchor(source)),
  };
}

/** The map that the closing `sourceMappingURL` comment of `code` holds or names, if it is sound. */
export function readMapComment(path: string, code: string): EncodedSourceMap | undefined {
  const at = code.lastIndexOf(MARK);
  const url =
    at >= 4 && /^\/[/*][#@] sourceMappingURL=([^\s*]+)[\s*/]*$/.exec(code.slice(at - 4))?.[1];
  if (!url) return undefined;
  try {
    const { json, folder } = contentOf(url, path);
    const map = JSON.parse(json) as EncodedSourceMap;
    return typeof map.mappings === 'string' ? anchorSources(map, folder) : undefined;
  } catch {
    // Packages often ship the comment without the map.
    return undefined;
  }
}

/** Drops a last line that holds a map. It is larger than the code, and every run would carry it. */
export function withoutInlineMap(code: string): string {
  const at = code.lastIndexOf(`\n//# ${MARK}data:`);
  return at !== -1 && /^\n\/\/# [\w=:/;,+-]+\s*$/.test(code.slice(at))
    ? code.slice(0, at + 1)
    : code;
}
