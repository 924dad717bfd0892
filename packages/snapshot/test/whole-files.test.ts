import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { createExpect } from '@quipt/expect';
import { snapshotMatchers, SnapshotState, type SnapshotStateOptions } from '../src';
import { freshPath } from './support';

/** A test file beside a snapshot file that holds `saved`, or that is absent. */
function setUp(updateSnapshot: SnapshotStateOptions['updateSnapshot'], saved?: string) {
  const [path, testPath] = [freshPath('page.html'), freshPath('a.test.js')];
  if (saved !== undefined) writeFileSync(path, saved);
  const heard: string[] = [];
  const onSourceRead = (each: string) => void heard.push(each);
  const state = new SnapshotState(freshPath(), { updateSnapshot, testPath, onSourceRead });
  const inner = createExpect();
  inner.extend(snapshotMatchers as never);
  inner.setState({ snapshotState: state, currentTestName: 'test' });

  /** The message of the failure, if there is one. */
  function match(value: unknown, name: unknown = basename(path)) {
    inner(value).toMatchFileSnapshot(name as string);
    const message = inner.getState().suppressedErrors.pop()?.message;
    return message && stripVTControlCharacters(message);
  }
  async function finish() {
    const counts = await state.finish({ complete: true });
    return { ...counts, text: existsSync(path) ? readFileSync(path, 'utf8') : undefined };
  }
  return { path, testPath, state, inner, heard, match, finish };
}

test.each([
  ['none', undefined, 'unmatched', undefined],
  ['new', undefined, 'added', 'new\n'],
  ['all', undefined, 'added', 'new\n'],
  ['none', 'old', 'unmatched', 'old'],
  ['new', 'new', 'unmatched', 'new'],
  ['new', '', 'unmatched', ''],
  ['all', 'old', 'updated', 'new\n'],
  ['none', 'new\n', 'matched', 'new\n'],
  ['all', 'new\r\n', 'matched', 'new\r\n'],
  ['all', 'old\r\n', 'updated', 'new\r\n'],
] as const)('in the mode %s, a file with %j is %s', async (mode, saved, outcome, text) => {
  const { match, finish, heard, path } = setUp(mode, saved);
  expect(match('new\n') !== undefined).toBe(outcome === 'unmatched');
  expect(await finish()).toMatchObject({ [outcome]: 1, unchecked: 0, text });
  expect(heard).toContain(path);
});

test.each(['', 'a\r\nb\n', '\uFEFFa,b', '`${"é"}` \\', { a: [1] }])(
  'what was written for %j matches it',
  async (value) => {
    const first = setUp('all', '\uFEFFold\r\n');
    first.match(value);
    const { text } = await first.finish();
    expect(setUp('none', text).match(value)).toBeUndefined();
  },
);

test('a failure names the file and shows the difference', () => {
  expect(setUp('new', '<p>\nold\n</p>').match('<p>\nnew\n</p>')).toMatch(
    /^expect\(received\)\.toMatchFileSnapshot\(path\)\n\nSnapshot file: \d+\.page\.html\n[^]*\n- old\n\+ new\n/,
  );
  expect(setUp('none').match('text')).toContain('not written');
});

test('missing folders are made', async () => {
  const { match, finish, path } = setUp('new');
  match({ a: 1 }, 'deep/er/value.txt');
  await finish();
  expect(readFileSync(join(dirname(path), 'deep/er/value.txt'), 'utf8')).toBe('{\n  "a": 1,\n}');
});

test('not even -u lets two values share a file', async () => {
  const { match, finish } = setUp('all', 'one');
  expect([match('one'), match('two')]).toEqual([undefined, expect.stringContaining('of its own')]);
  expect(await finish()).toMatchObject({ matched: 1, unmatched: 1, text: 'one' });
});

test('a retried attempt leaves nothing, but what another test relies on stays', async () => {
  const { match, finish, state, inner } = setUp('new');
  match('first');
  state.clear('test');
  match('second');
  inner.setState({ currentTestName: 'other' });
  match('second');
  state.clear('test');
  expect((await finish()).text).toBe('second');
});

test('a test that is meant to fail writes nothing', async () => {
  const { match, finish, inner } = setUp('all', 'old');
  inner.setState({ testFailing: true });
  expect(() => match('new')).toThrow('Snapshot file');
  expect(await finish()).toMatchObject({ updated: 0, unmatched: 0, text: 'old' });
});

test('misuse is refused', () => {
  const { match, inner, path, testPath, state } = setUp('all');
  mkdirSync(path);
  expect(() => match('a')).toThrow('Cannot read the snapshot');
  expect(() => match('a', 7)).toThrow('must be a string');
  expect(() => match('a', testPath)).toThrow('would overwrite');
  expect(() => match('a', state._snapshotPath)).toThrow('would overwrite');
  expect(() => inner('a').not.toMatchFileSnapshot('b')).toThrow('cannot be used with');
});
