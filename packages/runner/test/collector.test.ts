import { Collector } from '../src/process/collector';

const MB = 2 ** 20;

/** Runs files of a size in a heap that scavenges when it is full, and counts what happens. */
function simulate({ perFile = 1, capacity = 16, old = 10 }) {
  const counts = { collections: 0, scavenges: 0 };
  let young = 0;
  const collector = new Collector(
    () => ({ young: young * MB, room: (capacity - young) * MB, old: old * MB }),
    () => () => {
      counts.collections++;
      young = 0;
    },
  );
  for (let file = 0; file < 100; file++) {
    collector.beforeFile();
    for (young += perFile; young > capacity; young -= capacity) counts.scavenges++;
  }
  return counts;
}

test.each([0.5, 1, 2, 5])('collects in place of each scavenge, for files of %d MB', (perFile) => {
  const { collections, scavenges } = simulate({ perFile });
  expect(scavenges).toBe(0);
  expect(collections).toBeGreaterThan(0);
  expect(collections).toBeLessThanOrEqual((100 * perFile) / 10);
});

test.each([{ perFile: 7 }, { capacity: 4 }, { old: 100 }])('leaves it to V8 with %j', (heap) => {
  expect(simulate(heap).collections).toBe(0);
});
