import type { Node } from 'oxc-parser';
import type { Draft } from '../rewrite/draft';
import type { Block } from './find-hoisted';

/** Makes a node able to stand alone, and leaves something valid where it was. */
function detach({ text, code }: Draft, node: Node): void {
  const { parent } = node;
  if (parent?.type === 'VariableDeclaration') {
    const isLast = parent.declarations.at(-1) === node;
    text.appendLeft(node.start, isLast ? ' {} = 0;' : ' {} = 0');
    text.prependRight(node.start, `${parent.kind} `).appendLeft(node.end, ';');
  } else {
    text.appendLeft(node.start, ';');
    if (code[node.end - 1] !== ';') text.appendLeft(node.end, ';');
  }
}

/** Moves statements and declarators, in the order given, to just below the block's directives. */
export function moveToTop(draft: Draft, block: Block, nodes: Node[]): void {
  const first = block.body.find((node) => !('directive' in node && node.directive));
  if (!first) return;
  let top = first.start;
  const endByStart = new Map<number, number>();
  for (const node of nodes) {
    detach(draft, node);
    if (node.start !== top) draft.text.move(node.start, node.end, top);
    endByStart.set(node.start, node.end);
    // The place to insert at is always the start of something that has not moved.
    for (let end = endByStart.get(top); end !== undefined; end = endByStart.get(top)) top = end;
  }
}
