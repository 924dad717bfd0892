import type { Node } from 'oxc-parser';
import { someNode } from '../parse';
import type { Construct } from './construct';

const CLASS = /\bclass\b/;
const DECORATOR = /^(?=[^]*\bclass\b)[^]*@/;

const isDecorator = ({ type }: Node) => type === 'Decorator';

const isSuperCall = (node: Node) => node.type === 'CallExpression' && node.callee.type === 'Super';

export const CLASSES = {
  /** Defined from within the constructor, its function has another name and sees parameter properties. */
  classField: {
    hint: CLASS,
    is: ({ type }) => type === 'PropertyDefinition' || type === 'TSParameterProperty',
  },
  /** A field that is moved or dropped leaves its key to be worked out at another time. */
  computedField: {
    hint: /^(?=[^]*\bclass\b)[^]*\)\s*\]/,
    is: (node) => node.type === 'PropertyDefinition' && node.key.type === 'CallExpression',
  },
  /** Oxc fails to assign fields after a `super()` that is not a statement of the constructor itself. */
  nestedSuper: {
    hint: /\bsuper\s*\(/,
    is: (node) =>
      node.type === 'MethodDefinition' &&
      node.kind === 'constructor' &&
      (node.value.body?.body ?? []).some(
        (each) =>
          !(each.type === 'ExpressionStatement' && isSuperCall(each.expression)) &&
          someNode(each, isSuperCall),
      ),
  },
  accessor: { hint: /\baccessor\s/, is: ({ type }) => type === 'AccessorProperty' },
  decorator: { hint: DECORATOR, is: isDecorator },
  /** Where a decorator replaces the class, its own name may mean the old one or the new. */
  decoratedSelfReference: {
    hint: DECORATOR,
    is: (node) =>
      node.type === 'ClassDeclaration' &&
      node.decorators.length > 0 &&
      someNode(node.body, (each) => each.type === 'Identifier' && each.name === node.id?.name),
  },
  /** Oxc applies decorators from the top down, and the others do the static members' last. */
  staticDecorator: {
    hint: /^(?=[^]*\bstatic\b)[^]*@/,
    is: (node) => 'static' in node && node.static && someNode(node, isDecorator),
  },
} satisfies Record<string, Construct>;
