import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { createSnapshotResolver, findObsoleteSnapshotFiles, SnapshotState } from '../src';
import { freshPath, snapshotText, stateOf } from './support';

function fileWith(entries: Record<string, string>): string {
  const path = freshPath();
  writeFileSync(path, snapshotText(entries));
  return path;
}

const before = { 'changed 1': '0', 'gone 1': '0', 'same 1': '1' };

test.each([
  ['none', { added: 0, unmatched: 2, updated: 0 }, before],
  ['new', { added: 1, unmatched: 1, updated: 0 }, { 'added 1': '1', ...before }],
  [
    'all',
    { added: 1, unmatched: 0, updated: 1 },
    { 'added 1': '1', 'changed 1': '1', 'same 1': '1' },
  ],
] as const)('what the mode "%s" counts and writes', async (mode, counts, after) => {
  const path = fileWith(before);
  const state = stateOf(path, mode);
  for (const testName of ['same', 'changed', 'added']) state.match({ testName, received: 1 });
  expect(await state.finish({ complete: true })).toEqual({
    ...counts,
    fileDeleted: false,
    matched: 1,
    unchecked: 1,
    uncheckedKeys: ['gone 1'],
  });
  expect(readFileSync(path, 'utf8')).toBe(snapshotText(after));
});

test('-u deletes a file that nothing uses, but only after a complete run', async () => {
  const path = fileWith(before);
  expect(await stateOf(path, 'all').finish({ complete: false })).toMatchObject({
    unchecked: 0,
    fileDeleted: false,
  });
  expect(readFileSync(path, 'utf8')).toBe(snapshotText(before));
  expect(await stateOf(path, 'all').finish({ complete: true })).toMatchObject({
    fileDeleted: true,
  });
  expect(existsSync(path)).toBe(false);
});

test('a test that did not run keeps its snapshots, with hints too', () => {
  const state = stateOf(
    fileWith({ 'a\\\\nb 1': '0', 'a\\\\nb: hint 2': '0', 'a\\\\nb c 1': '0' }),
    'all',
  );
  state.markSnapshotsAsCheckedForTest('a\nb');
  expect(state.getUncheckedKeys()).toEqual(['a\\nb c 1']);
});

test('a retry takes back its own attempt only, even if another test has its name', async () => {
  const path = freshPath();
  const state = stateOf(path, 'new');
  const [flaky, twin] = [{}, {}];
  state.match({ testName: 'a', testIdentity: flaky, received: 'first try' });
  state.match({ testName: 'a', testIdentity: twin, received: 'twin' });
  state.clear(flaky);
  state.match({ testName: 'a', testIdentity: flaky, received: 'second try' });
  expect(await state.finish({ complete: true })).toMatchObject({ added: 2, unmatched: 0 });
  expect(readFileSync(path, 'utf8')).toBe(snapshotText({ 'a 1': '"second try"', 'a 2': '"twin"' }));
});

test('a test that is meant to fail writes and counts nothing', async () => {
  const path = fileWith({ 'a 1': '0' });
  const state = stateOf(path, 'all');
  expect(state.match({ testName: 'a', received: 1, testFailing: true }).pass).toBe(false);
  expect(await state.finish({ complete: true })).toMatchObject({
    updated: 0,
    unmatched: 0,
    unchecked: 0,
  });
  expect(readFileSync(path, 'utf8')).toBe(snapshotText({ 'a 1': '0' }));
});

test('the file is not read until it is needed', () => {
  const onSourceRead = jest.fn();
  const state = new SnapshotState('a.snap', { updateSnapshot: 'none', onSourceRead });
  state.markSnapshotsAsCheckedForTest('a');
  state.match({ testName: 'b', received: 1, isInline: true, inlineSnapshot: '1' });
  expect(onSourceRead).not.toHaveBeenCalled();
  state.match({ testName: 'b', received: 1 });
  expect(onSourceRead.mock.calls).toEqual([['a.snap']]);
});

test('serializers belong to one state, and the last one wins', () => {
  const [state, other] = [stateOf('', 'none'), stateOf('', 'none')];
  for (const name of ['first', 'last'])
    state.addSerializer({ test: (value) => value === 1, serialize: () => name });
  expect([state.serialize(1), other.serialize(1)]).toEqual(['last', '1']);
});

test("another realm's handmade errors and window print as they would within it", () => {
  const values = runInNewContext(`
    const window = new (class Window {})();
    [Object.assign(Object.create(TypeError.prototype), { message: 'a' }),
     Object.assign(window, { window, document: {} }), { name: 'Error', message: 'b' }]`) as unknown[];
  expect(stateOf('', 'none').serialize(values, { min: true })).toBe(
    '[[TypeError: a], [Window], {"message": "b", "name": "Error"}]',
  );
});

test("another realm's bytes are printed", () => {
  const values: unknown = runInNewContext(
    'const { buffer } = Uint8Array.of(1, 2); [buffer, new DataView(buffer, 1)]',
  );
  expect(stateOf('', 'none').serialize(values, { min: true })).toBe('[[1, 2], [2]]');
});

test("Node's DOMException is no error within a test's realm", () => {
  expect(stateOf('', 'none').serialize(new DOMException('a', 'AbortError'))).toBe(
    'DOMException {}',
  );
});

describe('a snapshot resolver', () => {
  const beside = {
    resolveSnapshotPath: (path: string, extension: string) => path + extension,
    resolveTestPath: (path: string, extension: string) => path.slice(0, -extension.length),
    testPathForConsistencyCheck: 'a.test.js',
  };

  test('finds the files whose test is gone, unless it is ignored', () => {
    for (const resolver of [
      createSnapshotResolver(),
      createSnapshotResolver({ default: beside }),
    ]) {
      const tests = [__filename, freshPath('gone.js'), freshPath('ignored.js')];
      const files = tests.map((path) => resolver.resolveSnapshotPath(path));
      expect(findObsoleteSnapshotFiles(files, resolver, ['ignored\\.js$'])).toEqual([files[1]]);
    }
  });

  test('must be complete and consistent', () => {
    expect(() => createSnapshotResolver({ ...beside, resolveTestPath: 1 })).toThrow(
      '`resolveTestPath` as a function',
    );
    expect(() => createSnapshotResolver({ ...beside, resolveTestPath: () => 'b' })).toThrow(
      'consistently',
    );
  });
});
