import { lower, type LowerOptions } from '../src';
import { run } from './support/run';

/** Runs `main`, and lists in order its imports of `a`, its `note`s and its mocks' results. */
async function eventsOf(main: string, options?: Partial<LowerOptions>): Promise<unknown[]> {
  const events: unknown[] = [];
  const call = (name?: string, factory?: () => unknown) => {
    events.push(factory ? factory() : name);
    return stub;
  };
  const stub = { mock: call, unmock: call, doMock: call, enableAutomock: () => call('automock') };
  const globals = { __esModule: true, jest: stub, note: call };
  const a = 'require("quipt").note("import")';
  await run({ main, a }, options, { '@jest/globals': globals, quipt: globals });
  return events;
}

const HEAD = 'import "a"\nimport { jest, note } from "@jest/globals"\n';

test.each([
  ['a call', 'jest.mock("m")', ['m', 'import']],
  ['a chain', 'jest.mock("m").unmock("n").enableAutomock()', ['m', 'n', 'automock', 'import']],
  ['no doMock', 'jest.doMock("m")', ['import', 'm']],
  ['no chain with doMock', 'jest.doMock("m").mock("n")', ['import', 'm', 'n']],
  ['within its block', '{ note(1); jest.mock("m") }', ['import', 'm', 1]],
  ['without spaces', '{jest.mock("m");note(1);jest.mock("n")}', ['import', 'm', 'n', 1]],
  ['nothing out of an if', 'if (false) jest.mock("m")', ['import']],
  ['no other jest', '{ const jest = { mock: note }; note(1); jest.mock(2) }', ['import', 1, 2]],
  [
    'a counted constant',
    'var y = (cov_a().s++, 2); function cov_a() { return {} } jest.mock("m", () => y)',
    [2, 'import'],
  ],
  ['an alias', 'import { jest as j } from "quipt"; j.mock("m")', ['m', 'import']],
  ['a namespace', 'import * as q from "quipt"; q.jest.mock("m")', ['m', 'import']],
  ['a constant', 'const x = note(1), y = [2]\njest.mock("m", () => y)', [[2], 'import', 1]],
  [
    'constants in turn',
    'const x = 1;export const y = {x};jest.mock("m", () => y)',
    [{ x: 1 }, 'import'],
  ],
])('hoists %s', async (_, code, events) => {
  expect(await eventsOf(HEAD + code, { dialect: 'babel' })).toEqual(events);
});

test('hoists in CommonJS, below the directives', () => {
  const code = '"use strict"\nconst a = require("a")\njest.mock("a")';
  const lowered = lower(code, { filename: 'a.js', hoist: true });
  expect(lowered?.code).toMatch(/^"use strict"\s.*jest\.mock\("a"\);const a/s);
  expect(lower(code, { filename: 'a.js', hoist: false })).toBeUndefined();
});

test('only Babel leaves a computed name where it is', async () => {
  const main = `${HEAD}jest.mock(["m"][0])`;
  expect(await eventsOf(main, { dialect: 'babel' })).toEqual(['import', 'm']);
  expect(await eventsOf(main, { dialect: 'swc' })).toEqual(['m', 'import']);
});

test.each([
  ['babel', 'const name = "m"; jest.mock(name, () => "m")'],
  ['babel', 'const mockName = "m"; jest.mock("m", () => mockName)'],
  ['swc', 'const name = "m"; jest.mock("m", () => name)'],
  ['tsc', 'const name = "m"; jest.mock(name)'],
] as const)('%s leaves the constant behind in %s', async (dialect, code) => {
  await expect(eventsOf(HEAD + code, { dialect })).rejects.toThrow('before initialization');
  expect(await eventsOf(HEAD + code)).toEqual(['m', 'import']);
});

describe("Babel's check of factories", () => {
  const check = (code: string) => lower(code, { filename: 'a.js', hoist: true, dialect: 'babel' });

  test.each([
    'const outer = make()',
    'let outer = 1; outer++',
    'import outer from "outer"',
    'function outer() {}',
    '',
  ])('refuses a variable from %j', (declaration) => {
    const code = `${declaration}\njest.mock("m", () => outer)`;
    expect(() => check(code)).toThrow(/a\.js:2:22: The module .*\nInvalid variable access: outer/);
    expect(lower(code, { filename: 'a.js', hoist: true })).toBeDefined();
  });

  test('allows its own variables, globals and names that start with mock', () => {
    const code =
      'const MockA = f(); jest.mock("m", () => (own) => [own, MockA, Map, require, jest])';
    expect(check(code)).toBeDefined();
  });

  test('refuses a factory that is not written in place', () => {
    expect(() => check('jest.mock("m", factory)')).toThrow('must be an inline function');
  });
});
