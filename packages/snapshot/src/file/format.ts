import { toTemplate } from './literal';

export const HEADER = '// Jest Snapshot v1, https://jestjs.io/docs/snapshot-testing';

/** The key of a test's `count`th snapshot. Line ends in the name are spelt out. */
export const keyOf = (testName: string, count: number): string => `${spellOut(testName)} ${count}`;

/** A test's name as it appears in keys. */
export const spellOut = (testName: string): string =>
  testName.replaceAll('\r', '\\r').replaceAll('\n', '\\n');

/** The names of the tests that a key may belong to: a hint follows the name after a colon. */
export function possibleOwners(key: string): string[] {
  const name = key.replace(/ \d+$/, '');
  return [name, ...Array.from(name.matchAll(/: /g), ({ index }) => name.slice(0, index))];
}

/** A snapshot file's text, byte for byte as Jest writes it. */
export function formatEntries(entries: Record<string, string>): string {
  const naturalCompare = require('natural-compare') as (a: string, b: string) => number;
  const statements = Object.keys(entries)
    .sort(naturalCompare)
    .map((key) => `exports[${toTemplate(key)}] = ${toTemplate(entries[key]!)};`);
  return `${[HEADER, ...statements].join('\n\n')}\n`;
}
