// Never regenerate the fixtures: the first release wrote them, and they stand for what users have
// kept. Blobs of format 1 are opened in packages/reporters/test/blob.test.ts.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { test } from 'node:test';
import { project } from './support/project.mjs';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

test('a snapshot file of Jest Snapshot v1 matches, and is written again byte for byte', async () => {
  const [path, stored] = ['__snapshots__/values.test.js.snap', fixture('jest-snapshot-v1.txt')];
  const p = project({
    [path]: stored,
    'values.test.js': `test('values', () => {
      expect({ list: [1, 2n, -0], map: new Map([['é', new Set([null])]]) }).toMatchSnapshot();
      expect('a \`quote\`, a \\\\ and \${x}\\r\\nend').toMatchSnapshot('text');
      expect({ id: 7 }).toMatchSnapshot({ id: expect.any(Number) });
      expect(() => { throw new Error('no'); }).toThrowErrorMatchingSnapshot();
    });`,
  });
  const { code, report } = await p.run(['--ci']);
  assert.deepEqual([code, report.snapshot.matched], [0, 4]);

  p.write({ [path]: `${stored}\nexports[\`gone 1\`] = \`1\`;\n` });
  await p.run(['-u']);
  assert.equal(p.read(path), stored);
});

test('a timings file of format 1 balances shards', async () => {
  const files = ['a', 'b', 'c', 'values'].map((name) => [`${name}.test.js`, '']);
  const p = project({ ...Object.fromEntries(files), 't.json': fixture('timings-format-1.json') });
  const { stdout } = await p.cli(['--listTests', '--timings=t.json', '--shard=1/2']);
  assert.deepEqual(
    stdout
      .trim()
      .split('\n')
      .map((path) => basename(path)),
    ['c.test.js'],
  );
});
