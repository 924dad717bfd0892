import type { Node } from 'oxc-parser';
import type { Draft } from '../rewrite/draft';
import { contains, propertyOf, withoutParentheses } from '../syntax/nodes';
import type { NodeOf } from '../syntax/parse';
import type { Reference, Scope } from '../syntax/scope';
import { checkFactory, isPromised } from './check-factory';
import { declaratorsFor } from './constants';
import { isJestObject } from './jest-object';

export type Block = NodeOf<'Program' | 'BlockStatement'>;
type Call = NodeOf<'CallExpression'>;

const isLiteral = (node?: Node) => node?.type === 'Literal' || node?.type === 'TemplateLiteral';
const namesOneModule = (args: Node[]) => args.length === 1 && args[0]?.type === 'Literal';

/** The methods that are hoisted, each with the arguments that Babel, unlike the others, insists on. */
const HOISTED_METHODS = new Map<string, (args: Node[]) => boolean>([
  ['mock', (args) => args.length > 1 || isLiteral(args[0])],
  ['unmock', namesOneModule],
  ['deepUnmock', namesOneModule],
  ['enableAutomock', (args) => args.length === 0],
  ['disableAutomock', (args) => args.length === 0],
]);

/** The calls of a chain such as `jest.mock(a).unmock(b)`, if all of them may be hoisted. */
function hoistableChain(draft: Draft, expression: Node, scope: Scope): Call[] | undefined {
  const call = withoutParentheses(expression);
  if (call.type !== 'CallExpression' || call.callee.type !== 'MemberExpression') return undefined;
  const suitsBabel = HOISTED_METHODS.get(propertyOf(call.callee) ?? '');
  if (!suitsBabel || (draft.dialect === 'babel' && !suitsBabel(call.arguments))) return undefined;
  if (isJestObject(call.callee.object, scope)) return [call];
  return hoistableChain(draft, call.callee.object, scope)?.concat(call);
}

/** The references within `node` to variables from outside it. */
function outerReferences({ facts }: Draft, node: Node): Reference[] {
  return facts.references.filter((reference) => {
    if (!contains(node, reference.node)) return false;
    const binding = reference.scope.find(reference.node.name);
    return !binding || !contains(node, binding.node);
  });
}

/**
 * The pure constants that a hoisted call reads, which have to be set before it. Of the compilers,
 * only Babel moves any, and only a factory's.
 */
function constantsFor(draft: Draft, call: Call): Node[] {
  const { dialect } = draft.options;
  if (dialect && dialect !== 'babel') return [];
  const [, factory] = call.arguments;
  if (factory && dialect) checkFactory(draft, factory, outerReferences(draft, factory));
  return call.arguments
    .slice(dialect ? 1 : 0)
    .flatMap((argument) => outerReferences(draft, argument))
    .flatMap(({ node, scope }) => {
      const binding = scope.find(node.name);
      if (!binding || (dialect && isPromised(node.name))) return [];
      return declaratorsFor(binding, draft.facts) ?? [];
    });
}

function blockOf(node: Node): Block | undefined {
  const { parent } = node;
  if (parent?.type === 'Program' || parent?.type === 'BlockStatement') return parent;
  const isDeclaration = ['VariableDeclaration', 'ExportNamedDeclaration'].includes(
    parent?.type ?? '',
  );
  return parent && isDeclaration ? blockOf(parent) : undefined;
}

/** For each block, what has to move to its top, in order: constants, then calls like `jest.mock`. */
export function findHoisted(draft: Draft): Map<Block, Node[]> {
  const constants = new Set<Node>();
  const statements: Node[] = [];
  for (const { node, scope } of draft.options.hoist ? draft.facts.callStatements : []) {
    const chain = hoistableChain(draft, node.expression, scope);
    if (!chain) continue;
    statements.push(node);
    for (const each of chain.flatMap((call) => constantsFor(draft, call))) constants.add(each);
  }

  const hoisted = new Map<Block, Node[]>();
  for (const node of [...constants, ...statements]) {
    const block = blockOf(node);
    if (block) hoisted.set(block, [...(hoisted.get(block) ?? []), node]);
  }
  return hoisted;
}
