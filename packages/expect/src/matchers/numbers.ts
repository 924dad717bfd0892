import { expectedColor, noColor, receivedColor } from '../format/colors';
import { badExpected, badReceived, ensureNumbers } from '../format/guards';
import { printExpected, printReceived } from '../format/print';
import { stringify } from '../format/stringify';
import { hint, negation } from './use';
import type { BuiltinMatcher } from './use';

function ordering(
  operator: string,
  holds: (received: number, expected: number) => boolean,
): BuiltinMatcher {
  return (use, received, expected) => {
    ensureNumbers(received, expected, use.name, use);
    const message = () => {
      const { not, pad } = negation(use);
      return (
        `${hint(use)}\n\nExpected: ${not}${operator} ${printExpected(expected)}\n` +
        `Received: ${pad}${' '.repeat(operator.length)} ${printReceived(received)}`
      );
    };
    return { message, pass: holds(received as number, expected as number) };
  };
}

export const toBeGreaterThan = ordering('>', (received, expected) => received > expected);
export const toBeGreaterThanOrEqual = ordering('>=', (received, expected) => received >= expected);
export const toBeLessThan = ordering('<', (received, expected) => received < expected);
export const toBeLessThanOrEqual = ordering('<=', (received, expected) => received <= expected);

const toleranceOf = (precision: number) => 10 ** -precision / 2;

/** Equal infinities are no distance apart, though their difference is NaN. */
const distance = (a: number, b: number) => (a === b ? 0 : Math.abs(a - b));

/** Whether two numbers agree to so many decimal places. */
export function isCloseTo(received: number, expected: number, precision: number): boolean {
  if (received === expected && !Number.isFinite(received)) return true;
  return distance(received, expected) < toleranceOf(precision);
}

export const toBeCloseTo: BuiltinMatcher = (use, received, expected, ...rest) => {
  const [precision = 2] = rest as [number?];
  const heading = () =>
    hint(use, undefined, {
      secondArgument: rest.length === 1 ? 'precision' : undefined,
      secondArgumentColor: noColor,
    });
  if (typeof expected !== 'number')
    throw new TypeError(badExpected(heading(), 'must be a number', expected));
  if (typeof received !== 'number')
    throw new TypeError(badReceived(heading(), 'must be a number', received));

  const pass = isCloseTo(received, expected, precision);
  const message = () => {
    const { not, pad } = negation(use);
    const wanted = `${heading()}\n\nExpected: ${not}${printExpected(expected)}\n`;
    const difference = distance(received, expected);
    if (pass && difference === 0) return wanted;
    return (
      `${wanted}Received: ${pad}${printReceived(received)}\n\n` +
      `Expected precision:  ${pad}  ${stringify(precision)}\n` +
      `Expected difference: ${not}< ${expectedColor(printTolerance(precision, difference))}\n` +
      `Received difference: ${pad}  ${receivedColor(stringify(difference))}`
    );
  };
  return { message, pass };
};

/** The tolerance in the notation of the difference, so that the two compare at a glance. */
function printTolerance(precision: number, difference: number): string {
  const tolerance = toleranceOf(precision);
  if (String(difference).includes('e')) return tolerance.toExponential(0);
  return precision >= 0 && precision < 20 ? tolerance.toFixed(precision + 1) : stringify(tolerance);
}
