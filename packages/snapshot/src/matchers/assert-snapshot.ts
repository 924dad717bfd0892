import { hasLines, printMismatch, printPropertyDiff } from '../print/diff';
import type { SnapshotState } from '../state/snapshot-state';
import type { Assertion, MatcherResult } from './context';
import { callLine, failureMessage, misuse, notWritten } from './messages';
import { overlay, relevantPart } from './properties';

const PASS: MatcherResult = { pass: true, message: () => '' };
/** Jest prints properties with pretty-format's own defaults, whatever `snapshotFormat` says. */
const PROPERTY_FORMAT = { escapeString: true, printBasicPrototype: true };

/** Refuses `.not`: nobody could say what to write for it. */
export function assertNotNegated(assertion: Assertion): void {
  if (!assertion.context.isNot) return;
  const { BOLD_WEIGHT } = assertion.context.utils;
  throw misuse(assertion, `Snapshot matchers cannot be used with ${BOLD_WEIGHT('not')}`);
}

export function stateOf(assertion: Assertion): SnapshotState {
  const { snapshotState } = assertion.context;
  if (snapshotState != null) return snapshotState;
  const { printWithType, stringify } = assertion.context.utils;
  const found = printWithType('Snapshot state', snapshotState, stringify);
  throw new Error(`${callLine(assertion)}\n\nSnapshot state must be initialized\n\n${found}`);
}

/** What Jest's four matchers come to: compares `received` with its snapshot. */
export function assertSnapshot(assertion: Assertion, received: unknown): MatcherResult {
  const { context, hint, properties, matcherName: name } = assertion;
  // A test goes on after a mismatch, so that one run shows them all.
  if (!context.testFailing) context.dontThrow?.();
  assertNotNegated(assertion);
  const state = stateOf(assertion);
  const testName = context.currentConcurrentTestName?.() ?? context.currentTestName ?? '';
  const fullName = testName && hint ? `${testName}: ${hint}` : testName;
  const testIdentity = context.currentTestIdentity?.() ?? testName;

  if (properties !== undefined && !hasProperties(assertion, received)) {
    const key = state.fail(fullName, received, undefined, testIdentity);
    const snapshot = { testName, count: Number(/\d+$/.exec(key)), updatable: false };
    const details = () => printProperties(assertion, state, received);
    return { pass: false, name, message: () => failureMessage(assertion, snapshot, details()) };
  }

  const value = properties === undefined ? received : overlay(received, properties);
  const { pass, count, actual, expected } = state.match({
    testName: fullName,
    testIdentity,
    received: value,
    isInline: assertion.isInline,
    inlineSnapshot: assertion.inlineSnapshot,
    testFailing: context.testFailing,
    get error() {
      return context.error;
    },
  });
  if (pass) return PASS;

  const details = () =>
    expected === undefined
      ? notWritten(assertion, actual)
      : printMismatch({
          snapshot: expected,
          actual,
          received: value,
          expand: state.expand,
          unindented: () => state.serialize(value, { indent: 0 }),
        });
  const message = () => failureMessage(assertion, { testName, count, updatable: true }, details());
  return { pass: false, name, message, actual, expected };
}

function hasProperties(assertion: Assertion, received: unknown): boolean {
  const { context, properties } = assertion;
  const { utils } = context;
  if (typeof received !== 'object' || received === null) {
    const rule = `${utils.RECEIVED_COLOR('received')} value must be an object when the matcher has ${utils.EXPECTED_COLOR('properties')}`;
    throw misuse(assertion, rule, ['Received', received, utils.printReceived]);
  }
  return context.equals(received, properties, [utils.iterableEquality, utils.subsetEquality]);
}

function printProperties(assertion: Assertion, state: SnapshotState, received: unknown): string {
  const { context, properties } = assertion;
  const { utils } = context;
  if (!hasLines(properties) || !hasLines(received)) {
    const print = (value: unknown) => state.serialize(value, { ...PROPERTY_FORMAT, min: true });
    return (
      `Expected properties: ${utils.EXPECTED_COLOR(print(properties))}\n` +
      `Received value:      ${utils.RECEIVED_COLOR(print(received))}`
    );
  }
  const part = relevantPart(received, properties, (a, b) =>
    context.equals(a, b, [utils.iterableEquality, utils.subsetEquality]),
  );
  const print = (value: unknown) => state.serialize(value, PROPERTY_FORMAT);
  return printPropertyDiff(print(properties), print(part), state.expand);
}
