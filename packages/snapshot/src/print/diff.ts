import type { matcherUtils } from '@quipt/expect';
import { palette, plain } from './colors';
import { dedentLines } from './dedent';

/** Past this length, finding the changed characters takes too long to be worth it. */
const MAX_CHARACTER_DIFF = 20_000;

const utils = () =>
  (require('@quipt/expect') as { matcherUtils: typeof matcherUtils }).matcherUtils;

export interface Mismatch {
  snapshot: string;
  /** The received value as a snapshot would hold it. */
  actual: string;
  received: unknown;
  expand: boolean;
  /** The received value once more, without indentation. */
  unindented(): string;
}

/** Shows how a value differs from its snapshot. */
export function printMismatch(mismatch: Mismatch): string {
  const { snapshot, actual, received } = mismatch;
  if (typeof received === 'string') return printStrings(mismatch, received);
  if (!hasLines(received)) return labelled(snapshot, actual);
  const [before, after] = [snapshot.split('\n'), actual.split('\n')];
  const flat = mismatch.unindented();
  const flatBefore = flat === actual ? undefined : dedentLines(before);
  return flatBefore
    ? utils().diffLinesUnified2(before, after, flatBefore, flat.split('\n'), diffOptions(mismatch))
    : utils().diffLinesUnified(before, after, diffOptions(mismatch));
}

/** Whether a value is a structure, which prints on several lines. */
export function hasLines(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const isLeaf = /^\[object (?:Date|RegExp|Error)\]$/.test(Object.prototype.toString.call(value));
  return !isLeaf && typeof (value as { asymmetricMatch?: unknown }).asymmetricMatch !== 'function';
}

function printStrings(mismatch: Mismatch, received: string): string {
  let { snapshot, actual } = mismatch;
  const isQuoted =
    /^"[^]*"$/.test(snapshot) && actual === `"${received.replace(/["\\]/g, '\\$&')}"`;
  const isShort = Math.max(snapshot.length, actual.length) <= MAX_CHARACTER_DIFF;
  if (isQuoted && !snapshot.includes('\n') && !actual.includes('\n')) {
    return isShort ? markChanges(snapshot, actual) : labelled(snapshot, actual);
  }
  if (isQuoted) [snapshot, actual] = [snapshot.slice(1, -1).replace(/\\(["\\])/g, '$1'), received];
  return isShort
    ? utils().diffStringsUnified(snapshot, actual, diffOptions(mismatch))
    : utils().diffLinesUnified(snapshot.split('\n'), actual.split('\n'), diffOptions(mismatch));
}

/** Two quoted strings of one line, with the parts that differ in inverse colours. */
function markChanges(snapshot: string, actual: string): string {
  const parts = Array.from(
    utils().diffStringsRaw(snapshot.slice(1, -1), actual.slice(1, -1), true),
  );
  if (!parts.some((part) => part[0] === 0)) return labelled(snapshot, actual);
  const side = (change: -1 | 1) =>
    parts
      .filter((part) => part[0] !== -change)
      .map((part) => (part[0] === 0 ? part[1] : utils().INVERTED_COLOR(part[1])))
      .join('');
  return labelled(`"${side(-1)}"`, `"${side(1)}"`);
}

function labelled(snapshot: string, actual: string): string {
  const paint = palette();
  return `Snapshot: ${paint.snapshot(snapshot)}\nReceived: ${paint.received(actual)}`;
}

function diffOptions({ expand }: Mismatch) {
  const paint = palette();
  return {
    aAnnotation: 'Snapshot',
    aColor: paint.snapshot,
    bAnnotation: 'Received',
    bColor: paint.received,
    changeLineTrailingSpaceColor: plain,
    commonLineTrailingSpaceColor: paint.trailingSpace,
    expand,
    includeChangeCounts: true,
  };
}

/** Shows how the part of a value that the properties speak of differs from them. */
export function printPropertyDiff(properties: string, received: string, expand: boolean): string {
  return utils().diffLinesUnified(properties.split('\n'), received.split('\n'), {
    aAnnotation: 'Expected properties',
    bAnnotation: 'Received value',
    changeLineTrailingSpaceColor: palette().trailingSpace,
    commonLineTrailingSpaceColor: palette().trailingSpace,
    expand,
    includeChangeCounts: true,
  });
}
