import * as circusPackage from '@quipt/circus';
import type { Circus } from '@quipt/circus';
import * as eachPackage from '@quipt/each';
import * as expectPackage from '@quipt/expect';
import type { Expect } from '@quipt/expect';
import { createJest } from '@quipt/globals';
import * as snapshotPackage from '@quipt/snapshot';

type Provider = (jest: () => object) => unknown;

const asModule = (...parts: object[]): object =>
  Object.defineProperty(Object.assign({}, ...parts) as object, '__esModule', { value: true });

function once(make: () => object): () => object {
  let made: object | undefined;
  return () => (made ??= make());
}

function provide(): never {
  throw new Error('provide() works only in globalSetup. A test file can only inject().');
}

/** The packages that give a test file its own live instances when it imports them. */
export function frameworkModules(
  circus: Circus,
  expect: Expect,
  inject: (key: string) => unknown,
): Record<string, Provider> {
  const { globals, skipTest } = circus;
  const api: Provider = (jest) =>
    asModule(globals, { expect, jest: jest(), quipt: jest(), skipTest, inject, provide });
  return {
    '@jest/globals': api,
    '@quipt/globals': (jest) => asModule({ createJest }, api(jest) as object),
    quipt: api,
    '@quipt/circus': once(() =>
      asModule(circusPackage, circus, globals, { circus, default: globals }),
    ),
    '@quipt/each': once(() => asModule(eachPackage, { default: eachPackage.createEach(globals) })),
    '@quipt/expect': once(() => asModule(expectPackage, { expect, default: expect })),
    '@quipt/snapshot': once(() => asModule(snapshotPackage)),
  };
}

/** Jest's packages that share their matchers and state with the global `expect`. */
export function standIns(expect: Expect): Record<string, () => object> {
  const { AsymmetricMatcher, JestAssertionError } = expectPackage;
  return {
    // Up to version 27, which other packages still bring along, it was the function itself.
    expect: once(() => {
      const named = asModule({ AsymmetricMatcher, JestAssertionError, expect, default: expect });
      const exports = Object.setPrototypeOf(expect.bind(undefined), expect) as object;
      return Object.defineProperties(exports, Object.getOwnPropertyDescriptors(named));
    }),
    '@jest/expect': once(() => asModule({ jestExpect: expect })),
  };
}
