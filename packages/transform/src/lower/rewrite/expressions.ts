import type { Node } from 'oxc-parser';
import { LINK } from '../link/wrapper';
import { opensStatement } from '../syntax/nodes';
import { quote, type Draft } from './draft';

/** Rewrites `import()`, `import.meta` and an ES module's top-level `this`. */
export function rewriteExpressions(draft: Draft): void {
  const { facts, text, code } = draft;
  for (const { start } of facts.dynamicImports) {
    const keyword = /^import(?:\s*\.\s*\w+)?/.exec(code.slice(start, start + 40))?.[0] ?? '';
    text.update(start, start + keyword.length, `${LINK}.importer(${quote(draft.interop)})`);
  }
  for (const node of facts.importMetas) draft.replace(node, `${LINK}.meta`);
  // tsc leaves it to mean `exports`.
  if (!draft.isModule || draft.dialect === 'tsc') return;
  for (const node of facts.topLevelThis) {
    draft.replace(node, opensStatement(node) ? ';(void 0)' : '(void 0)');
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
