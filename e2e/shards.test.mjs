import assert from 'node:assert/strict';
import fs from 'node:fs';
import { describe, test } from 'node:test';
import { project } from './support/project.mjs';

const calls = (size) => `import { size } from './size'; test('${size}', () => void size(${size}));`;

/** A new checkout of the same project, at a path of its own. */
const checkout = (coverageProvider = 'babel') =>
  project({
    'package.json': {
      jest: {
        collectCoverageFrom: ['*.ts'],
        coverageProvider,
        coverageReporters: ['json'],
        coverageThreshold: { './size.ts': { branches: 100, lines: 100 } },
      },
    },
    'size.ts': `export function size(n: number) {
      if (n < 10) return 'small';
      if (n < 100) return 'medium';
      return 'large';
    }`,
    'never.ts': 'export const never = () => 1;',
    'small.test.ts': calls(1),
    'medium.test.ts': calls(10),
    'large.test.ts': calls(100),
    'fails.test.ts': `test('fails', () => expect(1).toBe(2)); test.todo('later');`,
  });

/** Runs each shard in its own checkout, and gathers the blobs in yet another. */
async function runShards(count, flags, provider) {
  const merger = checkout(provider);
  const outputs = [];
  for (let index = 1; index <= count; index++) {
    const machine = checkout(provider);
    const shard = `--shard=${index}/${count}`;
    outputs.push((await machine.cli([shard, '--reporters=blob', '-w1', ...flags])).output);
    fs.cpSync(machine.path('.quipt/blobs'), merger.path('.quipt/blobs'), { recursive: true });
  }
  return { merger, outputs };
}

describe('shards', { concurrency: 2 }, () => {
  for (const provider of ['babel', 'v8']) {
    test(`merged, they equal one whole run, with ${provider} coverage`, async () => {
      const { merger, outputs } = await runShards(2, ['--coverage'], provider);
      assert.doesNotMatch(outputs.join(''), /threshold/);
      const outcome = async (args) => {
        fs.rmSync(merger.path('coverage'), { recursive: true, force: true });
        const { code, files, stderr, verdicts } = await merger.run(args);
        return {
          code,
          verdicts,
          failure: files['fails.test.ts'].message,
          totals: stderr.match(/^(Tests|Test Suites|Jest):.*/gm),
          coverage: JSON.parse(merger.read('coverage/coverage-final.json')),
        };
      };
      const merged = await outcome(['--mergeReports']);
      assert.deepEqual(merged, await outcome(['--coverage', '-w1']));
      assert.equal(merged.code, 1);
      assert.equal(merged.totals.length, 2);
      assert.equal(Object.keys(merged.coverage).length, 2);
    });
  }

  test('an empty shard counts, and a missing or damaged one fails the merge by name', async () => {
    const { merger } = await runShards(2, ['small']);
    const merge = () => merger.cli(['--mergeReports', '.quipt/blobs', '--reporters=junit']);
    assert.equal((await merge()).code, 0);
    assert.match(merger.read('junit.xml'), /tests="1" failures="0"/);

    const blob = merger.path('.quipt/blobs/shard-2-of-2.blob');
    for (const [harm, message] of [
      [() => fs.truncateSync(blob, 30), /shard-2-of-2\.blob is damaged/],
      [() => fs.rmSync(blob), /Shard 2\/2 is missing/],
    ]) {
      harm();
      const { code, stderr } = await merge();
      assert.equal(code, 1);
      assert.match(stderr, message);
    }
  });
});
