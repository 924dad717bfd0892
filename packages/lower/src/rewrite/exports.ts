import { EXPORTS } from '@quipt/link/internal';
import { nameOf } from '../syntax/nodes';
import type { NodeOf } from '../syntax/parse';
import { namesIn } from '../syntax/scope';
import { member, type Draft } from './draft';
import type { Imports } from './imports';

/**
 * A module's own exports are plain, writable properties, stored to whenever their variable changes.
 * That is cheaper than getters, and it is what spies, automocks and spreading expect.
 */
export class Exports {
  /** The names under which each top-level variable is exported. */
  readonly byLocal = new Map<string, string[]>();
  /** Exported function declarations, which exist before the module runs. */
  readonly functions = new Set<string>();
  /** Variables that tsc would turn into properties of `exports`. */
  readonly properties = new Set<string>();
  /** The variable made for an `export default` that has no name. */
  anonymous: string | undefined;

  add(local: string, exported = local): void {
    this.byLocal.set(local, [...(this.byLocal.get(local) ?? []), exported]);
  }

  /** An expression that copies a variable's value to each of its exports. */
  publish(local: string, value = local): string {
    const targets = (this.byLocal.get(local) ?? []).map((name) => member(EXPORTS, name));
    return [...targets, value].join(' = ');
  }
}

const GAP = String.raw`(?:\s|/\*[^]*?\*/|//.*)*`;
const FUNCTION_KEYWORDS = new RegExp(`^(?:async${GAP})?function${GAP}\\*?`);

function rewriteDefault(draft: Draft, node: NodeOf<'ExportDefaultDeclaration'>, exports: Exports) {
  const { text, code } = draft;
  const { declaration } = node;
  const isFunction = declaration.type === 'FunctionDeclaration';
  if ((isFunction || declaration.type === 'ClassDeclaration') && declaration.id) {
    text.update(node.start, declaration.start, ';');
    exports.add(declaration.id.name, 'default');
    return;
  }

  // The name shows in stacks and in snapshots of components, so it is each compiler's own.
  const local = draft.freshName(draft.dialect === 'tsc' ? 'default_1' : '_default');
  exports.add(local, 'default');
  exports.anonymous = local;
  if (isFunction) {
    const keywords = FUNCTION_KEYWORDS.exec(code.slice(declaration.start))?.[0] ?? '';
    text.update(node.start, declaration.start, ';');
    text.appendLeft(declaration.start + keywords.length, ` ${local}`);
    exports.functions.add(local);
  } else {
    let [open, close] = [`${local} =`, ''];
    if (draft.interop === 'node') [open, close] = [`{ default: ${local} } = { default:`, ' }'];
    // tsc assigns an expression straight to a property, which gives a function no name.
    else if (draft.dialect === 'tsc' && declaration.type !== 'ClassDeclaration')
      [open, close] = [`${local} = (0,`, ')'];
    text.update(node.start, declaration.start, `var ${open} `);
    text.appendLeft(declaration.end, `${close}; ${exports.publish(local)};`);
  }
}

function rewriteNamed(draft: Draft, node: NodeOf<'ExportNamedDeclaration'>, exports: Exports) {
  const { declaration } = node;
  if (!declaration) {
    for (const each of node.specifiers) exports.add(nameOf(each.local), nameOf(each.exported));
    draft.replace(node, ';');
    return;
  }
  draft.text.update(node.start, declaration.start, ';');
  if (declaration.type !== 'VariableDeclaration') {
    for (const name of namesIn(declaration.id)) exports.add(name);
    return;
  }
  for (const name of declaration.declarations.flatMap(({ id }) => namesIn(id))) {
    exports.add(name);
    if (draft.dialect === 'tsc') exports.properties.add(name);
  }
}

/** Strips `export` from the module's own declarations, and notes what they export. */
export function rewriteExports(draft: Draft, imports: Imports): Exports {
  const exports = new Exports();
  for (const node of draft.program.body) {
    if (node.type === 'ExportNamedDeclaration' && !node.source) rewriteNamed(draft, node, exports);
    if (node.type === 'ExportDefaultDeclaration') rewriteDefault(draft, node, exports);
  }

  for (const [local, names] of exports.byLocal) {
    const imported = imports.locals.get(local);
    const declaration = draft.facts.topScope.find(local)?.node;
    if (imported) {
      for (const name of names) imports.reexports.set(name, imported);
      exports.byLocal.delete(local);
    } else if (declaration?.type === 'FunctionDeclaration') {
      exports.functions.add(local);
    } else if (declaration?.type === 'ClassDeclaration') {
      draft.text.appendLeft(declaration.end, `;${exports.publish(local)};`);
    }
  }
  return exports;
}
