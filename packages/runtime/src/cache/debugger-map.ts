import { readText } from '@quipt/text-file';
import type { Transformer } from '@quipt/project-transformer';

export type SourceMap = NonNullable<ReturnType<Transformer['sourceMap']>>;

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** Whether a debugger can attach. Editors open the port from a module that they preload. */
export function isInspected(): boolean {
  const flags = `${process.execArgv.join(' ')} ${process.env.NODE_OPTIONS}`;
  if (!process.features.inspector || !/--(?:inspect|require|import)/.test(flags)) return false;
  return (require('node:inspector') as typeof import('node:inspector')).url() !== undefined;
}

/** A number that is not negative, as source maps spell it. */
function encode(value: number): string {
  let text = '';
  let rest = value << 1;
  for (; rest >= 32; rest >>>= 5) text += DIGITS.charAt(32 | (rest & 31));
  return text + DIGITS.charAt(rest);
}

/** Moves the first line to the right, by starting it with a segment that maps to nothing. */
export function indentFirstLine(map: SourceMap, columns: number): SourceMap {
  const isEmpty = map.mappings === '' || map.mappings.startsWith(';');
  return isEmpty ? map : { ...map, mappings: `${encode(columns)},${map.mappings}` };
}

function contentOf(source: string | null): string | null {
  try {
    return source && readText(source);
  } catch {
    return null;
  }
}

/** The comment that gives a debugger the map, with the sources, which a browser cannot read. */
export function mapComment(map: SourceMap): string {
  const sourcesContent = map.sources.map(
    (source, index) => map.sourcesContent?.[index] ?? contentOf(source),
  );
  const data = Buffer.from(JSON.stringify({ ...map, sourcesContent })).toString('base64');
  return `\n//# sourceMappingURL=data:application/json;charset=utf-8;base64,${data}`;
}
