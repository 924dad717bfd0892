import { matcherUtils } from '@quipt/expect';

interface AssertionError {
  actual: unknown;
  expected: unknown;
  generatedMessage?: boolean;
  message: string;
  operator?: string;
}

const METHOD_OF: Record<string, string> = {
  '!=': 'notEqual',
  '!==': 'notStrictEqual',
  '==': 'equal',
  '===': 'strictEqual',
};

const RELATION_OF: Record<string, string> = {
  deepEqual: 'to deeply equal',
  deepStrictEqual: 'to deeply and strictly equal',
  equal: 'to be equal',
  notDeepEqual: 'not to deeply equal',
  notDeepStrictEqual: 'not to deeply and strictly equal',
  notEqual: 'to not be equal',
  notStrictEqual: 'not be strictly equal',
  strictEqual: 'to strictly be equal',
};

function paragraphsOf(error: AssertionError, operator: string, expand?: boolean): string[] {
  const { DIM_COLOR: dim, EXPECTED_COLOR: green, RECEIVED_COLOR: red } = matcherUtils;
  const { diff, printExpected, printReceived } = matcherUtils;
  const { actual, expected } = error;
  const method = METHOD_OF[operator] ?? operator;
  const call = (name: string, ...args: string[]): string =>
    dim(`${name}(`) + args.join(dim(', ')) + dim(')');
  const message = error.generatedMessage ? [] : [`Message:\n  ${error.message}`];

  if (method === 'throws' || method === 'doesNotThrow') {
    const outcome =
      method === 'throws'
        ? "Expected the function to throw an error.\nBut it didn't throw anything."
        : `Expected the function not to throw an error.\nInstead, it threw:\n  ${printReceived(actual)}`;
    return [call(`assert.${method}`, red('function')), outcome, ...message];
  }
  const both = call(`assert.${method}`, red('received'), green('expected'));
  if (method === 'fail') return [both, `Message:\n  ${error.message}`];

  const difference = diff(expected, actual, { expand });
  return [
    operator === '==' && expected === true ? call('assert', red('received')) : both,
    `Expected value ${RELATION_OF[method]} to:\n  ${printExpected(expected)}\n` +
      `Received:\n  ${printReceived(actual)}`,
    ...message,
    ...(difference && typeof expected !== 'number' && typeof expected !== 'boolean'
      ? [`Difference:\n\n${difference}`]
      : []),
  ];
}

/** A failure of `node:assert` in Jest's layout, or nothing where Node's own words are better. */
export function describeAssertion(thrown: unknown, expand?: boolean): string | undefined {
  try {
    const error = thrown as AssertionError;
    const { operator = '' } = error;
    const method = METHOD_OF[operator] ?? operator;
    const isPlainThrows = method === 'throws' && error.actual === undefined;
    const isKnown =
      method in RELATION_OF || isPlainThrows || ['doesNotThrow', 'fail'].includes(method);
    return isKnown ? paragraphsOf(error, operator, expand).join('\n\n') : undefined;
  } catch {
    return undefined;
  }
}
