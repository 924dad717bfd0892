import type { Node } from 'oxc-parser';
import { propertyOf, writerOf } from '../syntax/nodes';
import type { NodeOf } from '../syntax/parse';
import type { Binding } from '../syntax/scope';
import type { Survey } from '../syntax/survey';
import { sourceOf } from './jest-object';

type Declarator = NodeOf<'VariableDeclarator'>;

function isStatic(node: Node, owner: string, name = propertyOf(node)): boolean {
  if (node.type !== 'MemberExpression' || node.object.type !== 'Identifier') return false;
  return node.object.name === owner && name !== undefined && propertyOf(node) === name;
}

/** Whether this is Istanbul's `cov_x().s[0]++`. Counting must not change what is hoisted. */
function isCounter(node: Node | undefined): boolean {
  if (node?.type === 'UpdateExpression') return isCounter(node.argument);
  if (node?.type === 'MemberExpression') return isCounter(node.object);
  if (node?.type === 'CallExpression') return isCounter(node.callee);
  return node?.type === 'Identifier' && node.name.startsWith('cov_');
}

/** The parts that evaluating a node evaluates, or `undefined` if it may have an effect of its own. */
function operandsOf(node: Node): (Node | null)[] | undefined {
  switch (node.type) {
    case 'Literal':
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return [];
    case 'ParenthesizedExpression':
      return [node.expression];
    case 'TemplateLiteral':
      return node.expressions;
    case 'UnaryExpression':
      return node.operator === 'delete' ? undefined : [node.argument];
    case 'BinaryExpression':
    case 'LogicalExpression':
      return [node.left, node.right];
    case 'ArrayExpression':
      return node.elements;
    case 'ObjectExpression':
      return node.properties;
    case 'ClassExpression':
      return [node.superClass, ...node.body.body];
    case 'Property':
    case 'MethodDefinition':
      return [node.computed ? node.key : null, node.value];
    case 'PropertyDefinition':
      return [node.computed ? node.key : null, node.static ? node.value : null];
    case 'MemberExpression':
      return isStatic(node, 'Symbol') ? [] : undefined;
    case 'CallExpression':
      return isStatic(node.callee, 'Symbol', 'for') ? node.arguments : undefined;
    case 'TaggedTemplateExpression':
      return isStatic(node.tag, 'String', 'raw') ? [node.quasi] : undefined;
    case 'SequenceExpression':
      return node.expressions.length === 2 && isCounter(node.expressions[0])
        ? node.expressions.slice(1)
        : undefined;
    default:
      return undefined;
  }
}

/** The variables that a pure expression reads, or `undefined` if it is not pure. */
function namesReadBy(node: Node | null): string[] | undefined {
  if (!node) return [];
  if (node.type === 'Identifier') return node.name === 'undefined' ? [] : [node.name];
  const names = operandsOf(node)?.map(namesReadBy);
  return names?.every((each) => each !== undefined) ? names.flat() : undefined;
}

function isReassigned(binding: Binding, { references }: Survey): boolean {
  return references.some(({ node, scope }) => {
    if (node.name !== binding.name || scope.find(node.name) !== binding) return false;
    const writer = writerOf(node);
    return writer !== undefined && writer !== binding.node;
  });
}

/** If this is a variable set once, to a pure value, gives the variables which that value reads. */
export function inputsOfConstant(binding: Binding, facts: Survey): Binding[] | undefined {
  const { node, scope } = binding;
  if (node.type !== 'VariableDeclarator' || !node.init) return undefined;
  const inputs = namesReadBy(node.init)?.map((name) => scope.find(name));
  if (!inputs?.every((each) => each !== undefined)) return undefined;
  if (inputs.some((each) => sourceOf(each) !== undefined)) return undefined;
  return [binding, ...inputs].some((each) => isReassigned(each, facts)) ? undefined : inputs;
}

/** The declarators to hoist so that a constant has its value early, if that can be done. */
export function declaratorsFor(
  binding: Binding,
  facts: Survey,
  seen: Binding[] = [],
): Declarator[] | undefined {
  if (binding.node.type === 'FunctionDeclaration') return [];
  if (binding.node.type !== 'VariableDeclarator' || seen.includes(binding)) return undefined;
  const needed = inputsOfConstant(binding, facts)?.map((input) =>
    declaratorsFor(input, facts, [...seen, binding]),
  );
  return needed?.every((each) => each !== undefined) ? [...needed.flat(), binding.node] : undefined;
}
