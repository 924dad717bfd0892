import type { Node } from 'oxc-parser';
import { LINK } from '@quipt/link/internal';
import { opensStatement, withoutParentheses } from '../syntax/nodes';
import { quote, type Draft } from './draft';

const GLOBAL_NAMES = new Set(['global', 'globalThis', 'window']);

/** Rewrites `import()`, `import.meta` and an ES module's top-level `this`. */
export function rewriteExpressions(draft: Draft): void {
  const { facts, text, code } = draft;
  for (const { start } of facts.dynamicImports) {
    const keyword = /^import(?:\s*\.\s*\w+)?/.exec(code.slice(start, start + 40))?.[0] ?? '';
    text.update(start, start + keyword.length, `${LINK}.importer(${quote(draft.interop)})`);
  }
  for (const node of facts.importMetas) draft.replace(node, `${LINK}.meta`);
  // tsc leaves it to mean `exports`.
  if (!(draft.isModule || draft.options.thisIsUndefined) || draft.dialect === 'tsc') return;
  for (const node of facts.topLevelThis) {
    draft.replace(node, opensStatement(node) ? ';(void 0)' : '(void 0)');
  }
}

/**
 * In Jest's kind of context, deleting a fixed global gives `false` even in strict code, and tests
 * that clean up after `Object.defineProperty(global, …)` depend on it. In ours it would throw.
 */
export function softenGlobalDeletes(draft: Draft): void {
  for (const { node, scope } of draft.facts.deletions) {
    const target = node.argument;
    if (target.type !== 'MemberExpression') continue;
    const object = withoutParentheses(target.object);
    if (object.type !== 'Identifier' || !GLOBAL_NAMES.has(object.name)) continue;
    if (scope.find(object.name)) continue;
    const open = `${LINK}.remove(${object.name}, `;
    draft.terminate(node);
    if (target.computed) {
      draft.text.update(node.start, target.property.start, `${open}(`);
      draft.text.update(target.property.end, node.end, '))');
    } else {
      draft.replace(node, `${open}${quote(target.property.name)})`);
    }
  }
}

/** Turns top-level `let`, `const` and classes into `var`, as compiling to ES5 does. */
export function removeDeadZones({ program, text }: Draft): void {
  for (const statement of program.body) {
    const node: Node | null = 'declaration' in statement ? statement.declaration : statement;
    if (node?.type === 'VariableDeclaration' && (node.kind === 'let' || node.kind === 'const')) {
      text.update(node.start, node.start + node.kind.length, 'var');
    } else if (node?.type === 'ClassDeclaration' && node.id) {
      text.prependRight(node.start, `var ${node.id.name} = `).prependLeft(node.end, ';');
    }
  }
}
