import type { Node, ParseResult } from 'oxc-parser';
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

/** Whether any node at or below `root` passes the test. */
export function someNode(root: Node, test: (node: Node) => boolean): boolean {
  const { visitorKeys } = parser();
  for (const pending: (Node | null | undefined)[] = [root]; pending.length > 0;) {
    const node = pending.pop();
    if (!node) continue;
    if (test(node)) return true;
    for (const key of visitorKeys[node.type] ?? []) {
      const child = (node as unknown as Record<string, Node | (Node | null)[] | null>)[key];
      if (Array.isArray(child)) for (const each of child) pending.push(each);
      else pending.push(child);
    }
  }
  return false;
}
