import { readFileSync, writeFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { encodeText } from '@quipt/text-file';
import fc from 'fast-check';
import { formatEntries, HEADER } from '../src/file/format';
import { parseEntries } from '../src/file/parse';
import { freshPath, snapshotText, stateOf } from './support';

const read = (text: string) =>
  Object.fromEntries(parseEntries(text, 'a.snap').map(({ key, value }) => [key, value]));

const evaluate = (text: string) => {
  const exports = Object.create(null) as Record<string, string>;
  runInNewContext(text, { exports });
  return { ...exports };
};

test('any string survives a file, also with CRLF, and JavaScript reads the same', () => {
  const unit = fc.oneof(
    fc.constantFrom(
      '`',
      '${',
      '\\',
      '\r',
      '\n',
      '\0',
      '\u2028',
      '\ud800',
      '\udc00',
      '`;\n',
      '\n=======\n',
    ),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  fc.assert(
    fc.property(fc.dictionary(fc.string({ unit }), fc.string({ unit })), (entries) => {
      const text = Buffer.from(formatEntries(entries)).toString();
      expect(read(text)).toEqual(entries);
      expect(read(text.replaceAll('\n', '\r\n'))).toEqual(entries);
      expect(evaluate(text)).toEqual(entries);
    }),
    { seed: 1 },
  );
});

test('reads what a formatter or a person may have made of a file', () => {
  const text = String.raw`/* note */ exports [ 'a\x41' ] = "\u{1F600}\u0042\t\q\
"
// more
exports["b"] =${'`\\U`'}`;
  expect(read(text)).toEqual(evaluate(text));
});

describe('a damaged file fails with its place, and even -u leaves it alone', () => {
  const conflict = (ours: string, theirs: string) =>
    `<<<<<<< HEAD\n${ours}\n=======\n${theirs}\n>>>>>>> topic`;

  test.each([
    [
      'a conflict between entries',
      conflict('exports[`a 1`] = `1`;', 'exports[`a 1`] = `2`;'),
      ':3:1',
      'merge conflict',
    ],
    [
      'a conflict within an entry',
      `exports[\`a 1\`] = \`\n${conflict('1', '2')}\n\`;`,
      ':4:1',
      'merge conflict',
    ],
    ['a cut', 'exports[`a 1`] = `\n{', ':3:18', 'never ends'],
    ['a statement', 'process.exit(1);', ':3:1', 'Expected "exports"'],
    ['a substitution', 'exports[`a 1`] = `${process.exit(1)}`;', ':3:19', 'cannot hold code'],
    ['a bad escape', 'exports[`a 1`] = `\\u12`;', ':3:18', 'invalid escape'],
  ])('%s', async (_, body, place, cause) => {
    const [path, text] = [freshPath(), `${HEADER}\n\n${body}\n`];
    writeFileSync(path, text);
    const state = stateOf(path, 'all');
    expect(() => state.match({ testName: 'a', received: 3 })).toThrow(path + place);
    await expect(state.finish({ complete: true })).rejects.toThrow(cause);
    await expect(stateOf(path, 'all').finish({ complete: true })).rejects.toThrow(cause);
    expect(readFileSync(path, 'utf8')).toBe(text);
  });

  test('but a snapshot may be about conflicts', async () => {
    const path = freshPath();
    for (const [mode, theirs] of [
      ['new', 'b'],
      ['all', 'c'],
      ['none', 'c'],
    ] as const) {
      const state = stateOf(path, mode);
      expect(state.match({ testName: 'a', received: conflict('a', theirs) }).pass).toBe(true);
      await state.finish({ complete: true });
    }
  });
});

test.each(['utf8-bom', 'utf16le', 'utf16be'] as const)(
  'a file stays in %s with CRLF',
  async (encoding) => {
    const saved = (entries: Record<string, string>) =>
      encodeText(snapshotText(entries).replaceAll('\n', '\r\n'), encoding);
    const path = freshPath();
    writeFileSync(path, saved({ 'a 1': '\n"é\nb"\n' }));
    const state = stateOf(path, 'new');
    state.match({ testName: 'a', received: 'é\r\nb' });
    state.match({ testName: 'a', received: 2 });
    expect(await state.finish({ complete: true })).toMatchObject({ matched: 1, added: 1 });
    expect(readFileSync(path).equals(saved({ 'a 1': '\n"é\nb"\n', 'a 2': '2' }))).toBe(true);
  },
);

test('the header of Jest 29 is accepted, and only -u replaces it', async () => {
  const current = snapshotText({ 'a 1': '1' });
  const old = current.replace(/https.*/, 'https://goo.gl/fbAQLP');
  const path = freshPath();
  writeFileSync(path, old);
  for (const [mode, text] of [
    ['none', old],
    ['new', old],
    ['all', current],
  ] as const) {
    const state = stateOf(path, mode);
    state.match({ testName: 'a', received: 1 });
    expect(await state.finish({ complete: true })).toMatchObject({ matched: 1 });
    expect(readFileSync(path, 'utf8')).toBe(text);
  }
});

test.each([
  ['', 'No snapshot header found'],
  ['// Jest Snapshot v2, link\n', 'version 2'],
])('under --ci the header %j is refused', async (header, message) => {
  const path = freshPath();
  writeFileSync(path, `${header}exports[\`a 1\`] = \`1\`;`);
  await expect(stateOf(path, 'none').finish({ complete: true })).rejects.toThrow(message);
});
