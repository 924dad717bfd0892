import { isAsymmetricMatcher } from '@quipt/expect-utils';
import type { PrettyFormatOptions } from 'pretty-format';
import { budget } from '../format/bounds';
import { chalk } from '../format/colors';
import { pretty } from '../format/pretty';
import { typeOf } from '../format/type-of';
import { styleOf } from './options';
import type { DiffOptions } from './options';
import { diffLinesUnified, diffLinesUnified2 } from './unified';

const NO_DIFFERENCE = 'Compared values have no visual difference.';
const SAME_JSON =
  'Compared values serialize to the same structure.\n' +
  'Printing internal object structure without calling `toJSON` instead.';

/** As `diffValues`, but nothing for two numbers, bigints or booleans: they speak for themselves. */
export function diffIfUseful(a: unknown, b: unknown, options?: DiffOptions): string | null {
  const isPlain = typeof a === typeof b && ['number', 'bigint', 'boolean'].includes(typeof a);
  return isPlain ? null : diffValues(a, b, options);
}

/** A diff of two values by line, a note on why there is none, or `null`. */
export function diffValues(a: unknown, b: unknown, options?: DiffOptions): string | null {
  const { commonColor } = styleOf(options);
  if (Object.is(a, b)) return commonColor(NO_DIFFERENCE);

  const isMatcher = typeOf(a) === 'object' && isAsymmetricMatcher(a);
  if (
    isMatcher &&
    (Reflect.get(a, '$$typeof') !== Symbol.for('jest.asymmetricMatcher') || !a.getExpectedType)
  ) {
    return null;
  }
  const type = isMatcher ? a.getExpectedType?.() : typeOf(a);
  if (type !== typeOf(b)) {
    const [expected, received] = [chalk().green(type), chalk().red(typeOf(b))];
    return `  Comparing two different types of values. Expected ${expected} but received ${received}.`;
  }
  if (isMatcher && type === 'string') return null;
  if (typeof a === 'string')
    return diffLinesUnified(a.split('\n'), (b as string).split('\n'), options);

  const [left, right] = [sorted(a), sorted(b)];
  const { compareKeys } = options ?? {};
  let looksSame = false;
  try {
    const diff = diffPrinted(left, right, { compareKeys }, options);
    if (diff !== undefined) return diff;
    looksSame = true;
  } catch {
    // A `toJSON` threw. There is another way to print.
  }
  const diff = diffPrinted(left, right, { compareKeys, callToJSON: false, maxDepth: 10 }, options);
  if (diff === undefined) return commonColor(NO_DIFFERENCE);
  return looksSame ? `${commonColor(SAME_JSON)}\n\n${diff}` : diff;
}

/** The order of a Set or a Map is no difference. */
function sorted(value: unknown): unknown {
  const type = typeOf(value);
  if (type === 'map') return new Map([...(value as Map<unknown, unknown>)].sort());
  return type === 'set' ? new Set([...(value as Set<unknown>)].sort()) : value;
}

/** Lines are compared without indentation, so that a part that only moved deeper is unchanged. */
function diffPrinted(
  a: unknown,
  b: unknown,
  format: PrettyFormatOptions,
  options?: DiffOptions,
): string | undefined {
  const print = (value: unknown, indent: number) =>
    pretty(value, { ...format, indent }, [budget(200_000)]);
  const [aFlat, bFlat] = [print(a, 0), print(b, 0)];
  if (aFlat === bFlat) return undefined;
  const [aShown, bShown] = [print(a, 2).split('\n'), print(b, 2).split('\n')];
  return diffLinesUnified2(aShown, bShown, aFlat.split('\n'), bFlat.split('\n'), options);
}
