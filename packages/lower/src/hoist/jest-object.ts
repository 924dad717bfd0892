import type { Node } from 'oxc-parser';
import { nameOf, propertyOf, withoutParentheses } from '../syntax/nodes';
import type { Binding, Scope } from '../syntax/scope';

/** The modules that export the `jest` object. */
export const FRAMEWORK_MODULES: ReadonlySet<string> = new Set([
  '@jest/globals',
  '@quipt/globals',
  'quipt',
]);

/** The module that a binding is imported from, if it is an import. */
export function sourceOf(binding: Binding | undefined): string | undefined {
  const declaration = binding?.node.parent;
  return declaration?.type === 'ImportDeclaration' ? declaration.source.value : undefined;
}

export const isFromFramework = (binding: Binding | undefined): boolean =>
  FRAMEWORK_MODULES.has(sourceOf(binding) ?? '');

/** Whether an expression is the `jest` object, under whatever name it was imported. */
export function isJestObject(expression: Node, scope: Scope): boolean {
  const node = withoutParentheses(expression);
  if (node.type === 'Identifier') {
    const binding = scope.find(node.name);
    if (!binding) return node.name === 'jest';
    const specifier = binding.node;
    return (
      isFromFramework(binding) &&
      specifier.type === 'ImportSpecifier' &&
      nameOf(specifier.imported) === 'jest'
    );
  }
  if (node.type !== 'MemberExpression' || propertyOf(node) !== 'jest') return false;
  const { object } = node;
  if (object.type === 'MetaProperty') return object.meta.name === 'import';
  return object.type === 'Identifier' && isFromFramework(scope.find(object.name));
}
