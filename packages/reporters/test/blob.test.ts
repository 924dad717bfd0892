import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import type { GlobalConfig } from '@quipt/protocol';
import { readBlobReports } from '../src';
import { BlobReporter } from '../src/blob/blob-reporter';
import { createRebaser } from '../src/blob/restore';
import { fileResult, globalConfig, project, replay, ROOT } from './support/results';
import { testCase, useScratchFolder } from './support/results';

const folder = useScratchFolder();
const blob = (name: string) => join(folder(), name);

const merge = (dir = folder(), config = project('/here')) =>
  readBlobReports(dir, { globalConfig: globalConfig({ rootDir: '/here' }), projects: [config] });

function runShard(shardIndex: number, files: string[], options: Partial<GlobalConfig> = {}) {
  const config = globalConfig({ shard: { shardIndex, shardCount: 2 }, ...options });
  const unshardedFiles = [`${ROOT}/a.js`, `${ROOT}/b.js`];
  const reporter = new BlobReporter(config, { outputDirectory: folder() }, { unshardedFiles });
  const failed = testCase('t', { failureMessages: ['no'], failureDetails: [{ actual: 1n }] });
  return replay(
    reporter,
    files.map((path) => fileResult(path, [failed])),
  );
}

// Never regenerate these files: they stand for the reports that users have kept.
test('opens reports of format 1, from two other checkouts', async () => {
  const { files, coverageProvider } = await merge(join(__dirname, 'fixtures', 'format-1'));
  expect(coverageProvider).toBe('babel');
  expect(files.map(({ file, result }) => [file.path, result.workerId])).toEqual([
    ['/here/src/sum.test.js', 1],
    ['/here/src/sign.test.js', 2],
  ]);
  expect(files[1]?.result.failureMessage).toBe(
    '  ● sign › of zero\n\n    not zero\n\n      at Object.<anonymous> (src/sign.test.js:3:9)\n',
  );
  expect(files.map(({ result }) => result.coverage?.['/here/src/math.js']?.counts)).toEqual([
    [2],
    [0],
  ]);
});

test('merges what it wrote, an empty shard and a BigInt included', async () => {
  await runShard(1, ['a.js', 'b.js']);
  await runShard(2, []);
  const { files, hasCoverage } = await merge();
  expect(files.map(({ result }) => result.testFilePath)).toEqual(['/here/a.js', '/here/b.js']);
  expect(files[0]?.result.testResults[0]?.failureDetails).toEqual([{ actual: '1n' }]);
  expect(hasCoverage).toBe(false);
});

describe('refuses', () => {
  beforeEach(() => runShard(1, ['a.js']));

  const rewrite = (change: (text: string) => string) => {
    const path = blob('shard-1-of-2.blob');
    writeFileSync(path, gzipSync(change(gunzipSync(readFileSync(path)).toString())));
  };

  test.each<[string, () => unknown, string]>([
    ['a missing shard', () => {}, 'Shard 2/2 is missing'],
    [
      'a repeated shard',
      () => cpSync(blob('shard-1-of-2.blob'), blob('again/copy.blob')),
      'Shard 1/2 is repeated, in again/copy.blob, shard-1-of-2.blob',
    ],
    [
      'a report that was cut short',
      () =>
        writeFileSync(blob('cut.blob'), readFileSync(blob('shard-1-of-2.blob')).subarray(0, -9)),
      'cut.blob is damaged',
    ],
    [
      'a report that lost a file',
      () => rewrite((text) => `${text.split('\n')[0]}\n`),
      'shard-1-of-2.blob is damaged',
    ],
    [
      'a later format',
      () => rewrite((text) => text.replace('"quiptBlob":1', '"quiptBlob":99')),
      'has format 99',
    ],
    [
      'a shard of another split',
      () => runShard(2, ['b.js'], { shard: { shardIndex: 2, shardCount: 3 } }),
      'shard-1-of-2.blob and shard-2-of-3.blob are from different runs',
    ],
    [
      'a shard with other options',
      () => runShard(2, ['b.js'], { testNamePattern: 'fast' }),
      'testNamePattern is none in one and fast in the other',
    ],
    ['a file that no shard ran', () => runShard(2, []), 'No shard ran b.js'],
    ['a file that ran twice', () => runShard(2, ['a.js', 'b.js']), 'More than one shard ran a.js'],
  ])('%s', async (_, arrange, message) => {
    await arrange();
    await expect(merge()).rejects.toThrow(message);
  });

  test('a folder without reports', async () => {
    await expect(merge(blob('absent'))).rejects.toThrow('There are no .blob reports');
  });

  test('a project that the config lacks', async () => {
    await runShard(2, ['b.js']);
    await expect(merge(folder(), project('/here/web'))).rejects.toThrow('which this config lacks');
  });
});

test.each([
  ['/app', 'at f (/app/a.js:1:2) /srv/app/b.js', 'at f (/here/a.js:1:2) /srv/app/b.js'],
  ['/app', "'/app/a.js' from '/app/b.js'", "'/here/a.js' from '/here/b.js'"],
  ['/app', 'at file:///app/a.js:1:2 /apple/b.js', 'at file:///here/a.js:1:2 /apple/b.js'],
  ['C:\\ci (1)', 'at C:\\ci (1)\\src\\a.js:1:2', 'at /here/src/a.js:1:2'],
])('moves paths under %s in %s', (from, text, expected) => {
  expect(createRebaser(from, '/here')(text)).toBe(expected);
});
