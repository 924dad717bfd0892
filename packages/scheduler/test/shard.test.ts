import JestSequencer from '@jest/test-sequencer';
import fc from 'fast-check';
import { shardByDuration, shardByHash } from '../src/shard';

const context = { config: { rootDir: '/app' } };
const names = fc.uniqueArray(fc.stringMatching(/^[a-zé]{1,6}(\/[a-z]{1,4})?$/), { maxLength: 30 });
const counts = fc.integer({ min: 1, max: 7 });
const shards = (shardCount) =>
  Array.from({ length: shardCount }, (_, index) => ({ shardIndex: index + 1, shardCount }));

test('splits by path as Jest does', () => {
  const jest = new JestSequencer({ contexts: [], globalConfig: {} });
  fc.assert(
    fc.property(names, counts, (paths, count) => {
      const files = paths.map((name) => ({ path: `/app/${name}.test.js`, context }));
      for (const shard of shards(count)) {
        expect(shardByHash(files, shard)).toEqual(jest.shard(files, shard));
      }
    }),
    { seed: 1 },
  );
});

describe('splitting by duration', () => {
  const split = (files, count, durations) =>
    shards(count).map((shard) => shardByDuration(files, shard, String, durations));

  test('is disjoint and complete, in whatever order each shard finds the files', () => {
    fc.assert(
      fc.property(names, counts, fc.array(fc.nat(1000)), (files, count, times) => {
        const durations = new Map(times.map((time, index) => [files[index] ?? 'gone', time]));
        const parts = shards(count).flatMap((shard) => {
          const found = shard.shardIndex % 2 ? files : files.toReversed();
          return shardByDuration(found, shard, String, durations);
        });
        expect(parts.sort()).toEqual(files.toSorted());
      }),
      { seed: 2 },
    );
  });

  test('sets one slow file against many quick ones', () => {
    const durations = new Map(Object.entries({ slow: 90, a: 30, b: 30, c: 30 }));
    expect(split(['a', 'slow', 'b', 'c'], 2, durations)).toEqual([['slow'], ['a', 'b', 'c']]);
  });
});
