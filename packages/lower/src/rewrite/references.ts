import type { Node } from 'oxc-parser';
import { EXPORTS, LINK } from '@quipt/link/internal';
import { isCallee, isShorthand, opensStatement, writerOf, type Writer } from '../syntax/nodes';
import type { NodeOf } from '../syntax/parse';
import { member, quote, type Draft } from './draft';
import type { Exports } from './exports';
import type { Imports } from './imports';

const COMMONJS_VARIABLES = new Set(['require', 'module', 'exports', '__dirname', '__filename']);

function replaceReference(draft: Draft, node: NodeOf<'Identifier'>, value: string): void {
  if (isShorthand(node)) draft.replace(node, `${node.name}: ${value}`);
  else if (isCallee(node)) draft.replace(node, `${opensStatement(node) ? ';' : ''}(0, ${value})`);
  else draft.replace(node, value);
}

const isLoop = (node?: Node | null): node is NodeOf<'ForInStatement' | 'ForOfStatement'> =>
  node?.type === 'ForInStatement' || node?.type === 'ForOfStatement';

/** Makes `update` run right after `writer`, without changing what the writer evaluates to. */
function follow(draft: Draft, writer: Writer, update: string): void {
  const { text } = draft;
  const loop = writer.type === 'VariableDeclarator' ? writer.parent?.parent : writer;
  if (isLoop(loop) && (loop === writer || loop.left === writer.parent)) {
    text.appendRight(loop.body.start, `{ ${update}; `).prependLeft(loop.body.end, ' }');
  } else if (writer.type === 'VariableDeclarator') {
    if (!writer.init) return;
    draft.terminate(writer);
    // An empty pattern fits an expression between declarators, and declares nothing.
    text.prependLeft(writer.end, `, {} = (${update}, 0)`);
  } else {
    draft.terminate(writer);
    text.appendRight(writer.start, `${LINK}.first(`).prependLeft(writer.end, `, ${update})`);
  }
}

/** Points each use of an import at its module, and publishes each write to an exported variable. */
export function rewriteReferences(draft: Draft, imports: Imports, exports: Exports): void {
  if (!draft.isModule) return;
  const { references, topScope } = draft.facts;
  const importsAreReadOnly = draft.dialect === 'babel' || draft.interop === 'node';
  const updates = new Map<Writer, string[]>();

  for (const { node, scope } of references) {
    const { name, parent } = node;
    if (!topScope.bindings.has(name)) {
      // They work in every module, but one written for Node must not take them for a sign of CommonJS.
      const isProbe = parent?.type === 'UnaryExpression' && parent.operator === 'typeof';
      if (
        isProbe &&
        draft.interop === 'node' &&
        COMMONJS_VARIABLES.has(name) &&
        !scope.find(name)
      ) {
        draft.replace(node, 'void 0');
      }
      continue;
    }
    if (scope.find(name)?.scope !== topScope) continue;

    const writer = writerOf(node);
    const imported = imports.locals.get(name);
    if (imported) {
      const refuse = writer && importsAreReadOnly;
      replaceReference(draft, node, refuse ? `${LINK}.readOnly(${quote(name)}).value` : imported);
      continue;
    }
    const isProperty = exports.properties.has(name) && writer?.type !== 'VariableDeclarator';
    const value = isProperty ? member(EXPORTS, name) : name;
    if (isProperty) replaceReference(draft, node, value);
    if (writer && exports.byLocal.has(name)) {
      updates.set(writer, [...(updates.get(writer) ?? []), exports.publish(name, value)]);
    }
  }

  // Outer writers first, so that nested ones which end at the same place close in order.
  const writers = [...updates].sort(([a], [b]) => a.start - b.start || b.end - a.end);
  for (const [writer, each] of writers) follow(draft, writer, each.join(', '));
}
