import type { Node, TSEnumDeclaration } from 'oxc-parser';
import type { Construct } from './construct';

/** Whether the value is text, or a number that literals and the earlier numeric members spell out. */
function isSpelledOut(value: Node, numbers: Set<string>): boolean {
  switch (value.type) {
    case 'Literal':
      return typeof value.value === 'number';
    case 'Identifier':
      return numbers.has(value.name);
    case 'UnaryExpression':
      return value.argument.type === 'Literal' && Boolean(value.argument.value);
    case 'BinaryExpression':
      return isSpelledOut(value.left, numbers) && isSpelledOut(value.right, numbers);
    default:
      return false;
  }
}

function isComputed({ body }: TSEnumDeclaration): boolean {
  const numbers = new Set<string>();
  return body.members.some(({ id, initializer }) => {
    if (initializer?.type === 'Literal' && typeof initializer.value === 'string') return false;
    if (initializer && !isSpelledOut(initializer, numbers)) return true;
    if (id.type === 'Identifier') numbers.add(id.name);
    return false;
  });
}

const isEnum = (node: Node): node is TSEnumDeclaration =>
  node.type === 'TSEnumDeclaration' && !node.declare;

const ENUM = /\benum\s+[\p{ID_Start}$_]/u;

export const TYPESCRIPT = {
  /** SWC puts the members of any enum in place where its own file reads them. */
  enum: { hint: ENUM, is: ({ type }) => type === 'TSEnumDeclaration' },
  /** Only a member that is known to be text has no reverse entry, and each compiler knows more or less. */
  computedEnum: { hint: ENUM, is: (node) => isEnum(node) && isComputed(node) },
  /** Its members are put in place where they are read, and the object may not exist. */
  constEnum: { hint: /\bconst\s+enum\b/, is: (node) => isEnum(node) && node.const },
  /** Its exports may be variables or properties, and its blocks may or may not see each other's. */
  namespace: {
    hint: /\b(?:namespace|module)\s+[\p{ID_Continue}$.]+\s*\{/u,
    is: (node) => node.type === 'TSModuleDeclaration' && !node.declare,
  },
} satisfies Record<string, Construct>;
