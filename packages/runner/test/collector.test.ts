import { Collector } from '../src/process/collector';

const MB = 2 ** 20;

/** Runs 100 files in a model of V8's heap. Sizes are in MB, and `young` and `old` are each file's garbage. */
function simulate({ young = 0, old = 0, capacity = 16, alive = 10 }) {
  const seen = { collections: 0, scavenges: 0, mostGarbage: 0 };
  let garbage = { young: 0, old: 0 };
  const collector = new Collector(
    () => ({
      young: garbage.young * MB,
      room: (capacity - garbage.young) * MB,
      old: (alive + garbage.old) * MB,
    }),
    () => () => {
      seen.collections++;
      garbage = { young: 0, old: 0 };
    },
  );
  for (let file = 0; file < 100; file++) {
    collector.beforeFile();
    for (garbage.young += young; garbage.young > capacity; garbage.young -= capacity) {
      seen.scavenges++;
    }
    seen.mostGarbage = Math.max(seen.mostGarbage, (garbage.old += old));
  }
  return seen;
}

test.each([0.5, 1, 2, 5])('collects in place of each scavenge, for files of %d MB', (young) => {
  const { collections, scavenges } = simulate({ young });
  expect(scavenges).toBe(0);
  expect(collections).toBeGreaterThan(0);
  expect(collections).toBeLessThanOrEqual((100 * young) / 10);
});

test.each([{ young: 7 }, { young: 1, capacity: 4 }, { young: 1, alive: 100 }])(
  'leaves the scavenges to V8 with %j',
  (heap) => expect(simulate(heap).collections).toBe(0),
);

test.each([
  [10, 22],
  [100, 70],
  [1000, 528],
])('with %d MB alive, lets about %d MB of garbage gather', (alive, expected) => {
  const { mostGarbage } = simulate({ alive, old: 8 });
  expect(mostGarbage).toBeGreaterThan(expected);
  expect(mostGarbage).toBeLessThanOrEqual(expected + 24);
});
