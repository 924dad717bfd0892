import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { Sequencer } from '../src';

let folder;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'sequencer-'))));
afterEach(() => rmSync(folder, { recursive: true }));

function filesNamed(names, cache = true) {
  const context = { config: { cache, cacheDirectory: folder, id: 'test' } };
  return names.map((name) => ({ path: join(folder, name), context }));
}

/** Each sequencer is new, so what it knows comes from the disk. */
function remember(results) {
  const files = filesNamed(Object.keys(results));
  const testResults = Object.values(results).map(({ runtime = 1, ...rest }, index) => ({
    testFilePath: files[index].path,
    numFailingTests: 0,
    perfStats: { runtime },
    ...rest,
  }));
  new Sequencer().cacheResults(files, { testResults });
}

const namesOf = (files) => files.map(({ path }) => basename(path));

test('failures start first, then new files by size, then the slowest', () => {
  remember({ quick: {}, slow: { runtime: 99 }, failed: { numFailingTests: 1 } });
  writeFileSync(join(folder, 'large'), 'text');
  const sorted = new Sequencer().sort(filesNamed(['quick', 'slow', 'small', 'large', 'failed']));
  expect(namesOf(sorted)).toEqual(['failed', 'large', 'small', 'slow', 'quick']);
});

test('a file that did not really run keeps its record', () => {
  remember({ skipped: { numFailingTests: 1 }, reused: { runtime: 99 } });
  remember({ skipped: { skipped: true }, reused: { reused: true } });
  const files = filesNamed(['reused', 'skipped']);
  expect(namesOf(new Sequencer().allFailedTests(files))).toEqual(['skipped']);
  expect(new Sequencer().sort(files)[1].duration).toBe(99);
});

test('without a cache, no earlier run counts', () => {
  remember({ failed: { numFailingTests: 1 } });
  expect(new Sequencer().allFailedTests(filesNamed(['failed'], false))).toEqual([]);
});
