import type { Node, Program, TSEnumDeclaration } from 'oxc-parser';
import { someNode } from '../parse';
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

const mentions = (root: Node, name: string): boolean =>
  someNode(root, (node) => 'name' in node && node.name === name);

/** Whether a compiler could tell which member of something with this name in it is meant. */
function namesMember(node: Node, name: string): boolean {
  if (node.type === 'TSQualifiedName') return mentions(node.left, name);
  if (node.type === 'JSXMemberExpression') return mentions(node.object, name);
  if (node.type !== 'MemberExpression') return false;
  return !(node.computed && node.property.type === 'Identifier') && mentions(node.object, name);
}

/** Whether the file uses each of its enums only as an object, and only once that has been made. */
function hasOnlyPlainEnums(program: Program): boolean {
  const statements = program.body.map((each): Node =>
    'declaration' in each ? (each.declaration ?? each) : each,
  );
  function isPlain(node: Node): boolean {
    const place = statements.indexOf(node);
    if (place === -1 || !isEnum(node) || node.const || isComputed(node)) return false;
    const { name } = node.id;
    const early = statements.filter(({ type }, at) => at < place || type === 'FunctionDeclaration');
    return (
      !early.some((each) => mentions(each, name)) &&
      !someNode(program, (each) => each.type === 'Decorator' || namesMember(each, name))
    );
  }
  return !someNode(program, (node) => node.type === 'TSEnumDeclaration' && !isPlain(node));
}

const ENUM = /\benum\s+[\p{ID_Start}$_]/u;

export const TYPESCRIPT = {
  /** SWC puts the members of any enum in place where its own file reads them. */
  inlinedEnum: { hint: ENUM, is: (node) => node.type === 'Program' && !hasOnlyPlainEnums(node) },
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
