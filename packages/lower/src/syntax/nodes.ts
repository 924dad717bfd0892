import type { ModuleExportName, Node } from 'oxc-parser';
import type { NodeOf } from './parse';

/** What can give a variable a value. */
export type Writer = NodeOf<
  | 'AssignmentExpression'
  | 'UpdateExpression'
  | 'ForInStatement'
  | 'ForOfStatement'
  | 'VariableDeclarator'
>;

/** The construct that writes to this identifier, or `undefined` if it is only read. */
export function writerOf(node: Node): Writer | undefined {
  const { parent } = node;
  switch (parent?.type) {
    case 'UpdateExpression':
      return parent;
    case 'AssignmentExpression':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === node ? parent : undefined;
    case 'VariableDeclarator':
      return parent.id === node ? parent : undefined;
    case 'AssignmentPattern':
      return parent.left === node ? writerOf(parent) : undefined;
    case 'Property':
      return parent.value === node ? writerOf(parent) : undefined;
    case 'ArrayPattern':
    case 'ObjectPattern':
    case 'RestElement':
    case 'ParenthesizedExpression':
      return writerOf(parent);
    default:
      return undefined;
  }
}

/** Whether the expression is called, so that making it a member access would give it a `this`. */
export function isCallee(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === 'ParenthesizedExpression') return isCallee(parent);
  if (parent?.type === 'TaggedTemplateExpression') return parent.tag === node;
  return parent?.type === 'CallExpression' && parent.callee === node;
}

/** Whether the identifier stands for both key and value, as in `{ a }` or `{ a = 1 }`. */
export function isShorthand(node: Node): boolean {
  const value =
    node.parent?.type === 'AssignmentPattern' && node.parent.left === node ? node.parent : node;
  return value.parent?.type === 'Property' && value.parent.shorthand;
}

export function isInStatementList({ parent }: Node): boolean {
  return ['Program', 'BlockStatement', 'StaticBlock', 'SwitchCase'].includes(parent?.type ?? '');
}

/** Whether a `(` here could be read as a call of the line above, in code without semicolons. */
export function opensStatement(node: Node): boolean {
  if (node.type === 'ExpressionStatement') return isInStatementList(node);
  return node.parent?.start === node.start && opensStatement(node.parent);
}

export const withoutParentheses = (node: Node): Node =>
  node.type === 'ParenthesizedExpression' ? withoutParentheses(node.expression) : node;

export const contains = (outer: Node, inner: Node): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

/** An imported or exported name, which may be written as a string. */
export const nameOf = (node: ModuleExportName): string =>
  node.type === 'Literal' ? node.value : node.name;

/** `b` for `a.b`. */
export const propertyOf = (node: Node): string | undefined =>
  node.type === 'MemberExpression' && !node.computed ? node.property.name : undefined;
