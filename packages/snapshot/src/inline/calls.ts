import type * as Oxc from 'oxc-parser';

/** A call of a method, such as `expect(a).toMatchInlineSnapshot()`. */
export interface MethodCall {
  /** Its place among the file's method calls, which neither our edits nor Prettier's change. */
  index: number;
  name: string;
  /** Whether the method is called on an `expect(…)`. */
  isOnExpect: boolean;
  /** Where the expression starts, with its `await` if it has one. */
  start: number;
  /** Where the method's name starts and ends. */
  nameStart: number;
  nameEnd: number;
  end: number;
  args: Oxc.Argument[];
}

function isExpectChain(node: Oxc.Expression): boolean {
  if (node.type === 'MemberExpression') return isExpectChain(node.object);
  if (node.type === 'CallExpression') return isExpectChain(node.callee);
  return node.type === 'Identifier' && node.name === 'expect';
}

function parse(path: string, source: string): Oxc.Program {
  const { parseSync } = require('oxc-parser') as typeof Oxc;
  // Projects put JSX, and simple type annotations, in .js files.
  const languages = /\.[cm]?ts$/.test(path) ? (['ts', 'tsx'] as const) : (['jsx', 'tsx'] as const);
  let fault: string | undefined;
  for (const lang of languages) {
    const { program, errors } = parseSync(path, source, { lang, sourceType: 'unambiguous' });
    // The parser recovers from lesser errors, such as a `return` at the top level.
    if (errors.length === 0 || (lang === 'tsx' && program.body.length > 0)) return program;
    fault ??= errors[0]?.message;
  }
  throw new Error(`Cannot write inline snapshots into ${path}, which does not parse: ${fault}`);
}

/** Every call of a named method in a source, in the order of the names. */
export function findMethodCalls(path: string, source: string): MethodCall[] {
  const { Visitor } = require('oxc-parser') as typeof Oxc;
  const calls: Omit<MethodCall, 'index'>[] = [];
  const awaits = new Map<unknown, number>();
  new Visitor({
    AwaitExpression: (node) => void awaits.set(node.argument, node.start),
    CallExpression(node) {
      const { callee } = node;
      if (callee.type !== 'MemberExpression') return;
      const { property } = callee;
      calls.push({
        name: source.slice(property.start, property.end).replace(/^['"`]|['"`]$/g, ''),
        isOnExpect: isExpectChain(callee.object),
        start: awaits.get(node) ?? node.start,
        nameStart: property.start,
        nameEnd: callee.end,
        end: node.end,
        args: node.arguments,
      });
    },
  }).visit(parse(path, source));
  return calls.sort((a, b) => a.nameStart - b.nameStart).map((call, index) => ({ ...call, index }));
}

/** The last argument that is a string literal, which is where a call keeps its snapshot. */
export const lastLiteral = ({ args }: MethodCall): Oxc.Argument | undefined =>
  args.findLast(isLiteral);

export const isLiteral = (node: Oxc.Argument | undefined): boolean =>
  node?.type === 'TemplateLiteral' || (node?.type === 'Literal' && typeof node.value === 'string');

/** What a string literal stands for, unless it has a `${…}` in it. */
export function valueOf(node: Oxc.Argument | undefined): string | undefined {
  if (node?.type === 'Literal') return String(node.value);
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}
