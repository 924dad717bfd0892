import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { patchRolesMap } from '../src/internal';
import { Random } from './generate/random';

const path = require.resolve('aria-query/lib/rolesMap.js');
const source = readFileSync(path, 'utf8');

const NAMES = ['a', 'b', 'c', 'd', 'e', 'constructor', '__proto__'];

/** Roles that repeat, inherit from themselves, or name a role that does not exist. */
const generatedRoles = ({ some, pick, below }: Random) =>
  some(0, 3, () => [
    pick(NAMES),
    {
      props: Object.fromEntries(some(0, 3, () => [`aria-${below(6)}`, below(100)])),
      superClass: some(0, 2, () => some(0, 3, () => pick(NAMES))),
    },
  ]);

/** All that the module makes of its tables of roles, with the order of the keys. */
function entriesOf(code: string, rolesIn: (specifier: string) => unknown): string {
  const exports = {} as { default: { entries(): unknown } };
  const load = (specifier: string) =>
    specifier.includes('/roles/') ? rolesIn(specifier) : (map: unknown) => map;
  (compileFunction(code, ['exports', 'require']) as (...args: unknown[]) => void)(exports, load);
  return JSON.stringify(exports.default.entries());
}

test('is patched without gaining a line', () => {
  expect(patchRolesMap(source)).not.toBe(source);
  expect(patchRolesMap(source).split('\n')).toHaveLength(source.split('\n').length);
});

test('is left alone if it differs in one character', () => {
  expect(patchRolesMap(`${source} `)).toBe(`${source} `);
});

test('makes the same of the real roles', () => {
  const real = (specifier: string): unknown =>
    JSON.parse(JSON.stringify((createRequire(path)(specifier) as { default: unknown }).default));
  expect(entriesOf(source, real)).toContain('"menuitemradio"');
  expect(entriesOf(patchRolesMap(source), real)).toBe(entriesOf(source, real));
});

test('makes the same of generated roles', () => {
  for (let seed = 0; seed < 100; seed++) {
    const [patched, untouched] = [patchRolesMap(source), source].map((code) => {
      const random = new Random(seed);
      return entriesOf(code, () => generatedRoles(random));
    });
    expect(patched).toBe(untouched);
  }
});
