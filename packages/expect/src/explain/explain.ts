import { formatPath } from '@quipt/expect-utils';
import type { DifferenceOptions } from '@quipt/expect-utils';
import type { Finding } from '../asymmetric/scoped-matcher';
import { clip, isHuge, MAX_STRING } from '../format/bounds';
import { expectedColor, receivedColor } from '../format/colors';
import { stringify } from '../format/stringify';
import { findingsOf } from './findings';

const MAX_FINDINGS = 10;
/** A comparison of up to this many lines is taken in at a glance. */
const SHORT = 20;
const MAX_VALUE_LENGTH = 200;
const STRING_CONTEXT = 40;

/**
 * The list of differences that goes below `shown`, the familiar comparison of two values. It is
 * empty if that is short and says it all: people keep such messages in snapshots. A `root`
 * names a list of values, each of which is shown as a whole.
 */
export function explain(
  shown: string,
  received: unknown,
  expected: unknown,
  options: DifferenceOptions,
  root?: string,
): string {
  const findings = findingsOf(received, expected, { ...options, limit: MAX_FINDINGS + 1 });
  const isHard =
    shown.split('\n', SHORT + 1).length > SHORT ||
    shown.length > SHORT * 100 ||
    shown.includes('…') ||
    /@@ -\d|serializes to the same string/.test(shown) ||
    isHuge(received) ||
    isHuge(expected);
  const isWorthSaying = (finding: Finding) =>
    finding.isNews ||
    finding.path.length > (isHard ? 0 : 1) + (root ? 1 : 0) ||
    hasLongStrings(finding);
  if (!findings.some(isWorthSaying)) return '';

  const entries = findings
    .slice(0, MAX_FINDINGS)
    .map((finding) => describe(root ? { ...finding, path: [root, ...finding.path] } : finding));
  if (findings.length > MAX_FINDINGS) entries.push('… and more');
  return `\n\n${findings.length === 1 ? 'Difference' : 'Differences'}:\n${indent(entries.join('\n'))}`;
}

const indent = (text: string) => text.replace(/^(?=.)/gm, '  ');

function hasLongStrings({ received, expected }: Finding): boolean {
  if (typeof received !== 'string' || typeof expected !== 'string') return false;
  return Math.max(received.length, expected.length) > MAX_STRING;
}

function describe(finding: Finding): string {
  const { path, received, expected, absent, reason } = finding;
  const place = path.length > 0 ? formatPath(path) : 'the value';
  if (reason !== undefined) return `${place}:\n${indent(clip(reason))}`;
  if (absent === 'received') return `${place}: missing, expected ${expectedColor(brief(expected))}`;
  if (absent === 'expected')
    return `${place}: not expected, received ${receivedColor(brief(received))}`;

  const contrast = (want: string, got: string) =>
    `expected ${expectedColor(want)}, received ${receivedColor(got)}`;
  if (
    typeof received === 'string' &&
    typeof expected === 'string' &&
    Math.max(received.length, expected.length) > MAX_VALUE_LENGTH
  ) {
    const index = firstMismatch(expected, received);
    return `${place}, character ${index}: ${contrast(excerpt(expected, index), excerpt(received, index))}`;
  }
  const [want, got] = [brief(expected), brief(received)];
  return `${place}: ${contrast(want, got)}${want === got ? whyAlike(expected, received) : ''}`;
}

function brief(value: unknown): string {
  const text = stringify(value, 3).replaceAll('\n', '\\n');
  return text.length > MAX_VALUE_LENGTH ? `${text.slice(0, MAX_VALUE_LENGTH)}…` : text;
}

/** What tells apart two values that print the same. */
function whyAlike(expected: unknown, received: unknown): string {
  if (typeof expected === 'function' || typeof expected === 'symbol')
    return ` (another ${typeof expected})`;
  const [want, got] = [expected, received].map(
    (value) => (value as object | null)?.constructor?.name ?? 'none',
  );
  return want === got ? '' : ` (class ${got}, not ${want})`;
}

function firstMismatch(a: string, b: string): number {
  const length = Math.min(a.length, b.length);
  let index = 0;
  for (const stride of [65_536, 256, 1]) {
    while (
      index + stride <= length &&
      a.slice(index, index + stride) === b.slice(index, index + stride)
    ) {
      index += stride;
    }
  }
  return index;
}

function excerpt(text: string, index: number): string {
  const [start, end] = [Math.max(0, index - STRING_CONTEXT), index + STRING_CONTEXT];
  return `${start > 0 ? '…' : ''}${JSON.stringify(text.slice(start, end))}${end < text.length ? '…' : ''}`;
}
