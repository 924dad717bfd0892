import { receivedColor } from '../format/colors';
import { matcherHint } from '../format/hint';
import type { MatcherHintOptions } from '../format/hint';
import { printExpected, printReceived } from '../format/print';
import { stringify } from '../format/stringify';
import type { SyncExpectationResult } from '../types/context';

/** Returns what a matcher returned, once sure that it is a verdict. */
export function checkResult(result: unknown): SyncExpectationResult {
  if (typeof result === 'object' && result !== null) {
    const { pass, message } = result as Record<string, unknown>;
    const hasValidMessage =
      !message || typeof message === 'function' || typeof message === 'string';
    if (typeof pass === 'boolean' && hasValidMessage) return result as SyncExpectationResult;
  }
  throw new Error(
    'Unexpected return from a matcher function.\n' +
      'Matcher functions should return an object in the following format:\n' +
      '  {message?: string | function, pass: boolean}\n' +
      `'${stringify(result)}' was returned`,
  );
}

/** The message of a result, which a custom matcher may have left out. */
export function messageOf(result: SyncExpectationResult): string {
  const { message } = result as { message?: string | (() => string) };
  const text = typeof message === 'function' ? message() : message;
  return text || receivedColor('No message was specified for this matcher.');
}

/** A message for any matcher, which does nothing with the values but print them. */
export function plainMessage(
  name: string,
  modifiers: MatcherHintOptions,
  received: unknown,
  args: unknown[],
): string {
  const hint = matcherHint(name, undefined, args.length > 0 ? 'expected' : '', modifiers);
  const expected = args.length > 0 ? `Expected: ${args.map(printExpected).join(', ')}\n` : '';
  return `${hint}\n\n${expected}Received: ${printReceived(received)}`;
}
