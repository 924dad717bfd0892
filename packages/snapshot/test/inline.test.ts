import { readFileSync, writeFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { encodeText } from '@quipt/text-file';
import fc from 'fast-check';
import { SnapshotState, type SnapshotStateOptions } from '../src';
import { unindentSnapshot } from '../src/inline/indent';
import { errorAt, freshPath } from './support';

interface Scene extends Partial<SnapshotStateOptions> {
  name?: string;
  frames?: string[];
  inlineSnapshot?: string;
  encoding?: 'utf16le';
}

/** Takes a snapshot of each value at one call in `source`, and gives the source afterwards. */
async function rewrite(source: string, values: unknown[], scene: Scene = {}) {
  const { name = 'test.js', frames = ['toMatch'], inlineSnapshot, encoding = 'utf8' } = scene;
  const path = freshPath(name);
  writeFileSync(path, encodeText(source, encoding));
  const state = new SnapshotState(freshPath(), { updateSnapshot: 'all', ...scene });
  const error = errorAt(path, source, frames);
  for (const received of values)
    state.match({ testName: 'a', received, isInline: true, inlineSnapshot, error });
  await state.finish({ complete: true });
  return readFileSync(path, encoding);
}

test.each<[string, string, string, Scene?]>([
  [
    'an empty call',
    '/* é😀 */ expect( a ).toMatchInlineSnapshot()',
    '/* é😀 */ expect( a ).toMatchInlineSnapshot(`1`)',
  ],
  [
    'properties',
    'e.toMatchInlineSnapshot({ a: "b" },)',
    'e.toMatchInlineSnapshot({ a: "b" }, `1`,)',
  ],
  [
    'an old snapshot',
    'e.toMatchInlineSnapshot({}, "0")',
    'e.toMatchInlineSnapshot({}, `1`)',
    { inlineSnapshot: '0' },
  ],
  ['JSX', 'expect(<a />).toMatchInlineSnapshot()', 'expect(<a />).toMatchInlineSnapshot(`1`)'],
  [
    'TypeScript',
    'expect(<T>a).toMatchInlineSnapshot()',
    'expect(<T>a).toMatchInlineSnapshot(`1`)',
    { name: 'test.ts' },
  ],
  [
    'a coarse source map',
    'expect(a).toMatchInlineSnapshot()',
    'expect(a).toMatchInlineSnapshot(`1`)',
    { frames: ['expect'] },
  ],
  [
    'a custom matcher',
    'inline.call(this); expect(a).toFit("hint")',
    'inline.call(this); expect(a).toFit("hint", `1`)',
    { frames: ['call', 'toFit'] },
  ],
])('writes into %s, and changes nothing else', async (...[, before, after, scene]) => {
  expect(await rewrite(before, [1], scene)).toBe(after);
});

test('indents by the line, and keeps the encoding and the line ends', async () => {
  const source = '#!/usr/bin/env node\r\n\texpect(é).toMatchInlineSnapshot();\r\n';
  expect(await rewrite(source, [['é']], { encoding: 'utf16le' })).toBe(
    '\uFEFF#!/usr/bin/env node\r\n\texpect(é).toMatchInlineSnapshot(`\r\n\t\t[\r\n\t\t  "é",\r\n\t\t]\r\n\t`);\r\n',
  );
});

test('any string is read back as it was written', () => {
  const unit = fc.constantFrom(
    'a',
    ' ',
    '\t',
    '\n',
    '\r\n',
    '`',
    '${',
    '\\',
    '\u2028',
    '\ud800',
    '😀',
  );
  return fc.assert(
    fc.asyncProperty(fc.string({ unit }), async (received) => {
      const source = await rewrite('  e.toMatchInlineSnapshot()', [received]);
      const written = runInNewContext(source, { e: { toMatchInlineSnapshot: String } }) as string;
      const state = new SnapshotState('', { updateSnapshot: 'none' });
      const inlineSnapshot = unindentSnapshot(written);
      expect(state.match({ testName: 'a', received, isInline: true, inlineSnapshot }).pass).toBe(
        true,
      );
    }),
    { seed: 1, numRuns: 60 },
  );
});

test("lines a snapshot up after Prettier, by the project's options", async () => {
  const prettierPath = freshPath('prettier.cjs');
  writeFileSync(
    prettierPath,
    `exports.resolveConfig = async () => ({ tabWidth: 4 });
     exports.format = (text, { tabWidth }) => text.replace('{ ', '{\\n' + ' '.repeat(tabWidth));`,
  );
  expect(await rewrite('{ e.toMatchInlineSnapshot() }', [[1]], { prettierPath })).toBe(
    '{\n    e.toMatchInlineSnapshot(`\n        [\n          1,\n        ]\n    `) }',
  );
});

test('one call may run again with the same value, but not with another', async () => {
  expect(await rewrite('e.toMatchInlineSnapshot()', [1, 1])).toBe('e.toMatchInlineSnapshot(`1`)');
  await expect(rewrite('e.toMatchInlineSnapshot()', [1, 2])).rejects.toThrow(
    'Multiple inline snapshots',
  );
});

test.each<[string, string, Scene]>([
  ['e.toMatchInlineSnapshot(text)', 'not a string literal', { inlineSnapshot: '0' }],
  ['expect(a).toBe("0")', 'no call of a matcher', { inlineSnapshot: '0', frames: ['toBe'] }],
  ['expect(a).toMatchSnapshot()', 'no call of a matcher', {}],
  ['e.toMatchInlineSnapshot(`other`)', 'not the call that ran', { inlineSnapshot: '0' }],
  ['e.toMatchInlineSnapshot(`other`)', 'not the call that ran', {}],
  ['e.toMatchInlineSnapshot(...rest)', 'comes from elsewhere', {}],
  ['e.toThrowErrorMatchingInlineSnapshot(text)', 'comes from elsewhere', { frames: ['toThrow'] }],
  ['e.toMatchInlineSnapshot()', 'no call of a matcher', { sourceOf: () => undefined }],
  ['const toMatch = 1', 'no call of a matcher', {}],
  ['e.toMatchInlineSnapshot((', 'does not parse', {}],
])('%s is refused', (source, message, scene) =>
  expect(rewrite(source, [1], scene)).rejects.toThrow(message),
);
