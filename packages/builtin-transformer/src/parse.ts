import type { ParseResult } from 'oxc-parser';
import { languageOf } from './options';
import { lazy } from './lazy';

const parser = lazy(() => require('oxc-parser') as typeof import('oxc-parser'));

/** Parses JavaScript or TypeScript. The syntax tree is built only if `program` is read. */
export const parse = (path: string, code: string): ParseResult =>
  parser().parseSync(path, code, {
    lang: /\.d\.[cm]?ts$/.test(path) ? 'dts' : languageOf(path),
    preserveParens: false,
  });

/** Every node of the given type at or below `root`. */
export function nodesOf<Found extends { type: string }>(
  root: unknown,
  ...types: Found['type'][]
): Found[] {
  const found: Found[] = [];
  for (const pending = [root]; pending.length > 0;) {
    const node = pending.pop();
    if (typeof node !== 'object' || node === null) continue;
    if (types.includes((node as Found).type)) found.push(node as Found);
    for (const child of Object.values(node)) pending.push(child);
  }
  return found;
}
