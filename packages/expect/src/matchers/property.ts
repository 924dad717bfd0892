import { equals, getPath, pathAsArray } from '@quipt/expect-utils';
import { badExpected, badReceived } from '../format/guards';
import { printExpected, printReceived } from '../format/print';
import { stringify } from '../format/stringify';
import { printMismatch } from './equality';
import { equalityTesters, hint } from './use';
import type { BuiltinMatcher } from './use';

export const toHaveProperty: BuiltinMatcher = (use, received, path, ...rest) => {
  const hasValue = rest.length > 0;
  const [expected] = rest;
  const heading = () => hint(use, 'path', { secondArgument: hasValue ? 'value' : '' });
  if (received == null)
    throw new Error(badReceived(heading(), 'must not be null nor undefined', received));
  if (typeof path !== 'string' && !Array.isArray(path)) {
    throw new Error(badExpected(heading(), 'must be a string or array', path, 'path'));
  }
  if (Array.isArray(path) && path.length === 0) {
    throw new Error(badExpected(heading(), 'must not be an empty array', path, 'path'));
  }

  const keys = typeof path === 'string' ? pathAsArray(path) : (path as string[]);
  const {
    hasEndProp = false,

    lastTraversedObject,
    traversedPath,
    value,
  } = getPath(received, keys);
  const testers = equalityTesters(use);
  const pass = hasEndProp && (!hasValue || equals(value, expected, testers));

  function details(): string {
    if (pass && !hasValue)
      return `Expected path: not ${printExpected(path)}\n\nReceived value: ${printReceived(value)}`;
    const wanted = `Expected path: ${printExpected(path)}\n`;
    if (pass) {
      const found =
        stringify(expected) === stringify(value)
          ? ''
          : `\nReceived value:     ${printReceived(value)}`;
      return `${wanted}\nExpected value: not ${printExpected(expected)}${found}`;
    }
    if (hasEndProp)
      return `${wanted}\n${printMismatch(use, value, expected, { testers }, ' value')}`;
    const reached =
      typeof path === 'string' && traversedPath.length > 0
        ? traversedPath.join('.')
        : traversedPath;
    return (
      `${wanted}Received path: ${printReceived(reached)}\n\n` +
      (hasValue ? `Expected value: ${printExpected(expected)}\n` : '') +
      `Received value: ${printReceived(lastTraversedObject)}`
    );
  }
  return { message: () => `${heading()}\n\n${details()}`, pass };
};
