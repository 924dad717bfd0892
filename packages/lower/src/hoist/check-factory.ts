import type { Node } from 'oxc-parser';
import type { Draft } from '../rewrite/draft';
import { withoutParentheses, writerOf } from '../syntax/nodes';
import type { Reference } from '../syntax/scope';
import { inputsOfConstant } from './constants';
import { isFromFramework } from './jest-object';

const ALWAYS_ALLOWED = new Set([
  ...['expect', 'jest', 'require', 'module', 'exports', '__filename', '__dirname', 'arguments'],
  // Babel checks before it compiles JSX, and we check after.
  'React',
]);

/** Coverage counters, and the helpers that compiling JSX or newer syntax has added. */
const GENERATED = /^(?:(?:__)?cov|_[a-zA-Z]|babelHelpers$)/;

/** By this prefix, a test's author promises that a variable is set before the factory runs. */
export const isPromised = (name: string): boolean => /^mock/i.test(name);

function isAllowed(draft: Draft, { node, scope }: Reference): boolean {
  const { name } = node;
  if (isPromised(name) || GENERATED.test(name) || ALWAYS_ALLOWED.has(name)) return true;
  if (Object.hasOwn(globalThis, name) || writerOf(node)?.type === 'AssignmentExpression')
    return true;
  const binding = scope.find(name);
  if (!binding) return false;
  return isFromFramework(binding) || inputsOfConstant(binding, draft.facts) !== undefined;
}

/** Refuses the factories that babel-plugin-jest-hoist refuses. */
export function checkFactory(draft: Draft, factory: Node, outerReferences: Reference[]): void {
  const { type } = withoutParentheses(factory);
  if (type !== 'ArrowFunctionExpression' && type !== 'FunctionExpression') {
    const cause = 'The second argument of `jest.mock` must be an inline function.';
    throw draft.error(TypeError, cause, factory);
  }
  const refused = outerReferences.find((reference) => !isAllowed(draft, reference));
  if (!refused) return;
  throw draft.error(
    ReferenceError,
    'The module factory of `jest.mock()` is not allowed to reference any out-of-scope variables.\n' +
      `Invalid variable access: ${refused.node.name}\n` +
      'The factory may run before this variable is set. Define it inside the factory or, if it ' +
      'is sure to be read later, give it a name that starts with `mock`.',
    refused.node,
  );
}
