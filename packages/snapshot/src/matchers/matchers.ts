import { unindentSnapshot } from '../inline/indent';
import { isError } from '../print/realm-plugins';
import { assertNotNegated, assertSnapshot } from './assert-snapshot';
import type { Assertion, MatcherResult, SnapshotContext } from './context';
import { toMatchFileSnapshot } from './file-matcher';
import { callLine, misuse } from './messages';

/** `expect(value).toMatchSnapshot(properties?, hint?)` */
export function toMatchSnapshot(
  this: SnapshotContext,
  received: unknown,
  ...args: [propertiesOrHint?: object | string, hint?: string]
): MatcherResult {
  const assertion: Assertion = { context: this, matcherName: 'toMatchSnapshot', isInline: false };
  if (args.length === 1 && typeof args[0] === 'string') {
    assertion.hint = args[0];
  } else if (args.length > 0) {
    assertion.hint = args[1];
    const advice = "To provide a hint without properties: toMatchSnapshot('hint')";
    takeProperties(assertion, args[0], args[0] == null && args.length > 1 ? advice : undefined);
  }
  return assertSnapshot(assertion, received);
}

/** `expect(value).toMatchInlineSnapshot(properties?, snapshot?)` */
export function toMatchInlineSnapshot(
  this: SnapshotContext,
  received: unknown,
  ...args: [propertiesOrSnapshot?: object | string, snapshot?: string]
): MatcherResult {
  const matcherName = 'toMatchInlineSnapshot';
  const assertion: Assertion = { context: this, matcherName, isInline: true };
  if (args.length === 1 && typeof args[0] === 'string') {
    takeSnapshot(assertion, args[0]);
  } else if (args.length > 0) {
    // Set first, so that a complaint about the properties shows the whole call.
    if (args.length > 1) assertion.inlineSnapshot = '';
    takeProperties(assertion, args[0]);
    if (args.length > 1) takeSnapshot(assertion, args[1]);
  }
  return assertSnapshot(assertion, received);
}

/** `expect(fn).toThrowErrorMatchingSnapshot(hint?)` */
export function toThrowErrorMatchingSnapshot(
  this: SnapshotContext,
  received: unknown,
  hint?: string,
  fromPromise?: boolean,
): MatcherResult {
  const matcherName = 'toThrowErrorMatchingSnapshot';
  return assertThrown({ context: this, matcherName, isInline: false, hint }, received, fromPromise);
}

/** `expect(fn).toThrowErrorMatchingInlineSnapshot(snapshot?)` */
export function toThrowErrorMatchingInlineSnapshot(
  this: SnapshotContext,
  received: unknown,
  snapshot?: string,
  fromPromise?: boolean,
): MatcherResult {
  const matcherName = 'toThrowErrorMatchingInlineSnapshot';
  const assertion: Assertion = { context: this, matcherName, isInline: true };
  if (snapshot !== undefined) takeSnapshot(assertion, snapshot);
  return assertThrown(assertion, received, fromPromise);
}

/** All of them, for `expect.extend`. */
export const snapshotMatchers = {
  toMatchSnapshot,
  toMatchInlineSnapshot,
  toMatchFileSnapshot,
  toThrowErrorMatchingSnapshot,
  toThrowErrorMatchingInlineSnapshot,
};

function takeProperties(assertion: Assertion, properties: unknown, advice?: string): void {
  if (typeof properties === 'object' && properties !== null) {
    assertion.properties = properties;
    return;
  }
  const { EXPECTED_COLOR, printExpected } = assertion.context.utils;
  const rule = `Expected ${EXPECTED_COLOR('properties')} must be an object`;
  const shown = { ...assertion, properties: {} };
  throw misuse(shown, rule, ['Expected properties', properties, printExpected], advice);
}

function takeSnapshot(assertion: Assertion, snapshot: unknown): void {
  if (typeof snapshot === 'string') {
    assertion.inlineSnapshot = unindentSnapshot(snapshot);
    return;
  }
  const { stringify } = assertion.context.utils;
  const shown = { ...assertion, inlineSnapshot: '' };
  throw misuse(shown, 'Inline snapshot must be a string', ['Inline snapshot', snapshot, stringify]);
}

function assertThrown(assertion: Assertion, received: unknown, fromPromise = false): MatcherResult {
  const { context } = assertion;
  context.dontThrow?.();
  const isCallable = typeof received === 'function';
  if (!isCallable && !fromPromise && !context.promise) {
    const { RECEIVED_COLOR, printReceived } = context.utils;
    const bare = { ...assertion, hint: undefined, inlineSnapshot: undefined };
    const rule = `${RECEIVED_COLOR('received')} value must be a function`;
    throw misuse(bare, rule, ['Received', received, printReceived]);
  }
  assertNotNegated(assertion);
  const error = isCallable && !fromPromise ? thrownBy(received as () => unknown) : received;
  if (error === undefined) {
    throw new Error(`${callLine(assertion)}\n\nReceived function did not throw`);
  }
  if (Object(error) !== error) {
    const rule = 'The thrown value must be an error, to have a message';
    throw misuse(assertion, rule, ['Thrown', error, context.utils.printReceived]);
  }
  return assertSnapshot(assertion, describeError(error as Partial<Error>));
}

function thrownBy(action: () => unknown): unknown {
  try {
    action();
    return undefined;
  } catch (error) {
    return error;
  }
}

/** An error's message, followed by those of its causes. */
function describeError(error: Partial<Error>): unknown {
  let { message } = error;
  const seen = new Set<unknown>([error]);
  for (let link = causeOf(error); !seen.has(link); link = causeOf(link)) {
    seen.add(link);
    if (typeof link === 'string') message += `\nCause: ${link}`;
    else if (isError(link)) message += `\nCause: ${link.message}`;
    else break;
  }
  return message;
}

const causeOf = (error: unknown) => (error as Partial<Error> | null | undefined)?.cause;
