import type { Node } from 'oxc-parser';
import type { Import } from './import';

type Specifier = Omit<Import, 'kind'>;

const UNKNOWN: Specifier[] = [{ specifier: '', isPartial: true }];
const whole = (specifier: string): Specifier[] => [{ specifier }];

/** `a.b.c` for a chain of plain names. Any other part is left empty. */
export function dottedName(node: Node): string {
  switch (node.type) {
    case 'Identifier':
      return node.name;
    case 'MetaProperty':
      return `${node.meta.name}.${node.property.name}`;
    case 'MemberExpression': {
      const [key] = node.computed ? specifiersIn(node.property) : whole(dottedName(node.property));
      return `${dottedName(node.object)}.${key?.specifier}`;
    }
    case 'TSAsExpression':
    case 'TSNonNullExpression':
      return dottedName(node.expression);
    default:
      return '';
  }
}

const concatenate = (parts: Specifier[][]): Specifier[] =>
  parts.reduce(
    (starts, ends) =>
      starts.flatMap((start) =>
        start.isPartial
          ? start
          : ends.map((end) => ({ ...end, specifier: start.specifier + end.specifier })),
      ),
    whole(''),
  );

function resultsOfCall(name: string, args: Node[]): Specifier[] {
  const [first, ...rest] = args;
  if (first && (name === 'require.resolve' || name === 'import.meta.resolve')) {
    return specifiersIn(first);
  }
  if (!first || !/(^|\.)(join|resolve)$/.test(name) || dottedName(first) !== '__dirname') {
    return UNKNOWN;
  }
  return concatenate([whole('.'), ...rest.flatMap((each) => [whole('/'), specifiersIn(each)])]);
}

/** The texts that an expression can give, each as far as it is written out. */
export function specifiersIn(node: Node): Specifier[] {
  switch (node.type) {
    case 'Literal':
      return typeof node.value === 'string' ? whole(node.value) : UNKNOWN;
    case 'Identifier':
      return node.name === '__dirname' ? whole('.') : UNKNOWN;
    case 'TemplateLiteral':
      return concatenate(
        node.quasis.flatMap(({ value }, index) => {
          const expression = node.expressions[index];
          return [whole(value.cooked ?? ''), expression ? specifiersIn(expression) : whole('')];
        }),
      );
    case 'BinaryExpression':
      return node.operator === '+'
        ? concatenate([node.left, node.right].map(specifiersIn))
        : UNKNOWN;
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(specifiersIn);
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
      return specifiersIn(node.expression);
    case 'CallExpression':
      return resultsOfCall(dottedName(node.callee), node.arguments);
    default:
      return UNKNOWN;
  }
}
