import { equals, isAsymmetricMatcher } from '@quipt/expect-utils';
import type { Tester } from '@quipt/expect-utils';
import { explain } from '../../explain/explain';
import { dim, expectedColor, receivedColor } from '../../format/colors';
import { isLineDiffable, tryDiff } from '../../format/diff-or-stringify';
import { printExpected, printReceived } from '../../format/print';
import { stringify } from '../../format/stringify';
import { equalityTesters } from '../use';
import type { Use } from '../use';
import { callLabel, printListing } from './listing';

const NO_ARGUMENTS = 'called with 0 arguments';

/** A value that is as expected, and so of little interest. */
export const printCommon = (value: unknown): string => dim(stringify(value));

/** The arguments asked for, on one line. */
export function printExpectedArguments(expected: unknown[]): string {
  return expected.length === 0 ? NO_ARGUMENTS : expected.map(printExpected).join(', ');
}

/** The arguments of a call on one line, dim where they are as expected. */
export function printReceivedArguments(
  call: unknown[],
  expected: unknown[] = [],
  testers: Tester[] = [],
): string {
  const print = (value: unknown, index: number) =>
    index < expected.length && equals(expected[index], value, testers)
      ? printCommon(value)
      : printReceived(value);
  return call.length === 0 ? NO_ARGUMENTS : call.map(print).join(', ');
}

/** A diff of two unequal values, without its legend, if they are of a kind that has one. */
function diffArgument(use: Use, expected: unknown, received: unknown): string | undefined {
  if (!isDiffable(expected, received)) return undefined;
  const layout = {
    expectedLabel: 'Expected',
    receivedLabel: 'Received',
    expand: use.expand !== false,
    testers: use.customTesters,
  };
  return tryDiff(expected, received, layout)?.split('\n').slice(3).join('\n');
}

const isDiffable = (expected: unknown, received: unknown) =>
  typeof expected !== 'string' &&
  !isAsymmetricMatcher(expected) &&
  isLineDiffable(expected, received);

/** The calls to show, none of which had the expected arguments where it should. */
interface Mismatch {
  calls: unknown[][];
  expected: unknown[];
  indices: number[];
  isOnly: boolean;
  target: number | undefined;
}

/** The expected arguments against those of some calls, and where the call meant differs. */
export function printMismatchedCalls(use: Use, mismatch: Mismatch): string {
  const shown = printCalls(use, mismatch);
  const { calls, expected, target = calls.length === 1 ? 0 : -1 } = mismatch;
  const call = calls[target];
  const places =
    call && explain(shown, call, expected, { testers: equalityTesters(use) }, 'arguments');
  return places ? `${shown.trimEnd()}${places}\n` : shown;
}

function printCalls(use: Use, { calls, expected, indices, isOnly, target }: Mismatch): string {
  const testers = equalityTesters(use);
  const wanted = `Expected: ${printExpectedArguments(expected)}\n`;
  const hasDiff = (call: unknown[]) =>
    expected.some((value, index) => index < call.length && isDiffable(value, call[index]));
  const onOneLine = (index: number) => printReceivedArguments(calls[index]!, expected, testers);
  if (indices.length === 0) return wanted;
  if (isOnly) {
    if (!hasDiff(calls[0]!)) return wanted + printListing(indices, true, target, onOneLine);
    const legend = `${expectedColor('- Expected')}\n${receivedColor('+ Received')}\n\n`;
    return `${legend}${diffCall(use, expected, calls[0]!, true)}\n`;
  }
  const listed = indices.map((index) => {
    const [call, label] = [calls[index]!, callLabel(index, target)];
    if ((target ?? index) !== index || !hasDiff(call)) return `${label}${onOneLine(index)}\n`;
    return `${label.replace(': ', '\n')}${diffCall(use, expected, call, false).replace(/^/gm, ' '.repeat(8))}\n`;
  });
  return `${wanted}Received\n${listed.join('')}`;
}

/** One argument below the other. Unless the call `standsAlone`, the expected ones are shown above it. */
function diffCall(use: Use, expected: unknown[], call: unknown[], standsAlone: boolean): string {
  const lines: string[] = [];
  const count = standsAlone ? Math.max(expected.length, call.length) : call.length;
  for (let index = 0; index < count; index++) {
    const [want, got] = [expected[index], call[index]];
    const isInBoth = index < expected.length && index < call.length;
    if (isInBoth && equals(want, got, equalityTesters(use))) {
      lines.push(`  ${printCommon(got)},`);
      continue;
    }
    const diff = isInBoth ? diffArgument(use, want, got) : undefined;
    if (diff !== undefined || (isInBoth && !standsAlone)) {
      lines.push(`${diff ?? `  ${printReceived(got)}`},`);
      continue;
    }
    if (standsAlone && index < expected.length)
      lines.push(`${expectedColor(`- ${stringify(want)}`)},`);
    if (index < call.length) lines.push(`${receivedColor(`+ ${stringify(got)}`)},`);
  }
  return lines.join('\n');
}
