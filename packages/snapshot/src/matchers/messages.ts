import { escapeTemplate } from '../file/literal';
import { palette, plain } from '../print/colors';
import type { Assertion } from './context';

/** The first line of a message. `updatable` colours it like the diff that follows. */
export function callLine(assertion: Assertion, updatable = false): string {
  const { context, properties, hint, inlineSnapshot } = assertion;
  const { BOLD_WEIGHT, EXPECTED_COLOR, RECEIVED_COLOR, matcherHint } = context.utils;
  const args: [name: string, paint: (text: string) => string][] = [];
  if (properties !== undefined) args.push(['properties', updatable ? plain : EXPECTED_COLOR]);
  if (assertion.hasPath) args.push(['path', plain]);
  if (hint) args.push(['hint', BOLD_WEIGHT]);
  if (inlineSnapshot !== undefined) {
    const resting = properties === undefined ? EXPECTED_COLOR : plain;
    args.push(['snapshot', updatable ? palette().snapshot : resting]);
  }
  const [first, second] = args;
  return matcherHint(assertion.matcherName, undefined, first?.[0] ?? '', {
    isNot: context.isNot,
    promise: context.promise,
    receivedColor: updatable ? palette().received : RECEIVED_COLOR,
    expectedColor: first?.[1],
    secondArgument: second?.[0],
    secondArgumentColor: second?.[1],
  });
}

/** A failure's message: the call, the snapshot's name, and then the `details`. */
export function failureMessage(
  assertion: Assertion,
  snapshot: { testName: string; count: number; updatable: boolean },
  details: string,
): string {
  const { hint, context } = assertion;
  const parts = [escapeTemplate(snapshot.testName)];
  if (hint) parts.push(context.utils.BOLD_WEIGHT(escapeTemplate(hint)));
  const name = `${parts.filter(Boolean).join(': ')} ${snapshot.count}`;
  return `${callLine(assertion, snapshot.updatable)}\n\nSnapshot name: \`${name}\`\n\n${details}`;
}

/** The details for a snapshot that is missing where none may be written. */
export function notWritten({ context }: Assertion, actual: string): string {
  return (
    `New snapshot was ${context.utils.BOLD_WEIGHT('not written')}. ` +
    'The update flag must be explicitly passed to write a new snapshot.\n\n' +
    'This is likely because this test is run in a continuous integration (CI) environment ' +
    'in which snapshots are not written by default.\n\n' +
    `Received:${actual.includes('\n') ? '\n' : ' '}${palette().received(actual)}`
  );
}

/** The value that broke a rule: what to call it, and how to print it. */
type Culprit = [label: string, value: unknown, print: (value: unknown) => string];

/** The error for a matcher that is used wrongly. */
export function misuse(assertion: Assertion, rule: string, culprit?: Culprit, advice?: string) {
  const { matcherErrorMessage, printWithType } = assertion.context.utils;
  const details = [culprit && printWithType(...culprit), advice].filter(Boolean).join('\n\n');
  return new Error(matcherErrorMessage(callLine(assertion), rule, details || undefined));
}
