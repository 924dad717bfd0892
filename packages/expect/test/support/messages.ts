import { createRequire } from 'node:module';
import chalk from 'chalk';

const jestChalks = ['jest-diff', 'jest-matcher-utils'].map((name) =>
  createRequire(require.resolve(name))('chalk'),
);

/** Turns colour on or off for the enclosing tests, in our messages and in Jest's. */
export function useColor(isOn: boolean): void {
  beforeEach(() => {
    for (const each of [chalk, ...jestChalks]) each.level = isOn ? 1 : 0;
  });
}

/** The error with which an assertion fails. */
export function errorOf(assertion: () => unknown): Error {
  try {
    assertion();
  } catch (error) {
    return error as Error;
  }
  throw new Error('The assertion passed.');
}

/** The message with which an assertion fails. */
export const messageOf = (assertion: () => unknown): string => errorOf(assertion).message;

/** `passed`, or the message without the list of differences that we add to Jest's. */
export function outcomeOf(assertion: () => unknown): string {
  try {
    assertion();
    return 'passed';
  } catch (error) {
    return (error as Error).message.replace(
      /\n\nDifferences?:\n[^]*?(?=\n\nNumber of calls|$)/,
      '',
    );
  }
}
