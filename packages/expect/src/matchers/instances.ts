import { isInstanceOf } from '@quipt/expect-utils';
import { expectedColor, receivedColor } from '../format/colors';
import type { Color } from '../format/colors';
import { badExpected } from '../format/guards';
import { printReceived } from '../format/print';
import { isPrimitive } from '../format/type-of';
import { hint } from './use';
import type { BuiltinMatcher } from './use';

type Class = { name: unknown };

export const toBeInstanceOf: BuiltinMatcher = (use, received, expected) => {
  if (typeof expected !== 'function') {
    throw new TypeError(badExpected(hint(use), 'must be a function', expected));
  }
  const pass = isInstanceOf(received, expected);
  const message = () => {
    const heading = `${hint(use)}\n\n${printExpectedClass(expected, pass)}`;
    const type: unknown = (received as object | undefined)?.constructor;
    if (pass)
      return (
        heading +
        (typeof type === 'function' && type !== expected
          ? printReceivedSubclass(type, expected)
          : '')
      );
    if (isPrimitive(received) || Object.getPrototypeOf(received) === null) {
      return `${heading}\nReceived value has no prototype\nReceived value: ${printReceived(received)}`;
    }
    return (
      heading +
      (typeof type === 'function'
        ? printReceivedClass(type)
        : `\nReceived value: ${printReceived(received)}`)
    );
  };
  return { message, pass };
};

function printClass(label: string, { name }: Class, prefix: string, color: Color): string {
  if (typeof name !== 'string') return `${label} name is not a string`;
  return name === '' ? `${label} name is an empty string` : `${label}: ${prefix}${color(name)}`;
}

/** The line that names the class asked for. */
export const printExpectedClass = (type: Class, isNot: boolean): string =>
  `${printClass('Expected constructor', type, isNot ? 'not ' : '', expectedColor)}\n`;

/** The line that names the class of the received value. */
export const printReceivedClass = (type: Class): string =>
  `${printClass('Received constructor', type, '', receivedColor)}\n`;

/** The line that tells how the received value's class descends from the one ruled out. */
export function printReceivedSubclass(type: Class, base: Class): string {
  const line = printClass('Received constructor', type, '    ', receivedColor);
  const isNamed = ({ name }: Class) => typeof name === 'string' && name !== '';
  if (!isNamed(type) || !isNamed(base)) return `${line}\n`;
  const link = Object.getPrototypeOf(type) === base ? 'extends' : 'extends … extends';
  return `${line} ${link} ${expectedColor(base.name as string)}\n`;
}
