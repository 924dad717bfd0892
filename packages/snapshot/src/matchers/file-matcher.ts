import { printMismatch } from '../print/diff';
import { assertNotNegated, stateOf } from './assert-snapshot';
import type { Assertion, MatcherResult, SnapshotContext } from './context';
import { callLine, misuse, notWritten } from './messages';

const CONTESTED =
  'Another assertion expects a different value in this file. Give each a file of its own.';

/** `expect(value).toMatchFileSnapshot(path)` */
export function toMatchFileSnapshot(
  this: SnapshotContext,
  received: unknown,
  path: string,
): MatcherResult {
  const name = 'toMatchFileSnapshot';
  const assertion: Assertion = { context: this, matcherName: name, isInline: false, hasPath: true };
  if (!this.testFailing) this.dontThrow?.();
  assertNotNegated(assertion);
  if (typeof path !== 'string' || path === '') {
    const rule = 'The path of the snapshot file must be a string that is not empty';
    throw misuse(assertion, rule, ['Path', path, this.utils.printExpected]);
  }
  const state = stateOf(assertion);
  const testName = this.currentTestName ?? '';
  const { pass, actual, expected, isContested } = state.matchFile({
    path,
    received,
    testName,
    testIdentity: this.currentTestIdentity?.(),
    testFailing: this.testFailing,
  });

  function message(): string {
    const details =
      expected === undefined
        ? notWritten(assertion, actual)
        : printMismatch({
            snapshot: expected,
            actual,
            received,
            expand: state.expand,
            unindented: () => state.serialize(received, { indent: 0 }),
          });
    const parts = [callLine(assertion, true), `Snapshot file: ${path}`, details];
    return [...parts, ...(isContested ? [CONTESTED] : [])].join('\n\n');
  }
  return { pass, name, message, actual, expected };
}
