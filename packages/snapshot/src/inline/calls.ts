import type * as Oxc from 'oxc-parser';

/** A call of a method, such as `expect(a).toMatchInlineSnapshot()`. */
export interface MethodCall {
  name: string;
  /** Whether the method is called on an `expect(…)`, or is named like an inline matcher. */
  isMatcher: boolean;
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
  const calls: MethodCall[] = [];
  const awaits = new Map<unknown, number>();
  new Visitor({
    AwaitExpression: (node) => void awaits.set(node.argument, node.start),
    CallExpression(node) {
      const { callee } = node;
      if (callee.type !== 'MemberExpression') return;
      const { property } = callee;
      const name = source.slice(property.start, property.end);
      calls.push({
        name,
        isMatcher: name.includes('InlineSnapshot') || isExpectChain(callee.object),
        start: awaits.get(node) ?? node.start,
        nameStart: property.start,
        nameEnd: callee.end,
        end: node.end,
        args: node.arguments,
      });
    },
  }).visit(parse(path, source));
  return calls.sort((a, b) => a.nameStart - b.nameStart);
}

/** The call that a stack frame at `offset` means. A source map may point anywhere in its callee. */
export function callAt(calls: readonly MethodCall[], offset: number): MethodCall | undefined {
  return (
    calls.find((call) => call.nameStart <= offset && offset <= call.nameEnd) ??
    calls.find((call) => call.isMatcher && call.start <= offset && offset < call.nameStart)
  );
}
