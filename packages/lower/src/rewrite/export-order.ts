import type { Node } from 'oxc-parser';
import { nameOf } from '../syntax/nodes';
import { namesIn } from '../syntax/scope';
import type { Draft } from './draft';
import type { Exports } from './exports';

function namesExportedBy(node: Node): string[] {
  if (node.type === 'ExportAllDeclaration') return node.exported ? [nameOf(node.exported)] : [];
  if (node.type !== 'ExportNamedDeclaration') return [];
  const { declaration, specifiers } = node;
  if (!declaration) return specifiers.map(({ exported }) => nameOf(exported));
  return declaration.type === 'VariableDeclaration'
    ? declaration.declarations.flatMap(({ id }) => namesIn(id))
    : namesIn(declaration.id);
}

/**
 * The names that tsc gives a module before it runs, in the order that `Object.keys` then shows.
 * `export *` and an `export default` of a value add theirs when they run.
 */
export function namesAsTscLists({ program, options }: Draft, exports: Exports): string[] {
  const named = program.body.flatMap(namesExportedBy);
  const functions = [...exports.functions].flatMap((local) => exports.byLocal.get(local) ?? []);
  const first = options.exportsInSourceOrder
    ? named
    : named.filter((name) => !functions.includes(name));
  return [...new Set([...first, ...functions])];
}
