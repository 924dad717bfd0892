/** Shuffles a list in place. */
export type Shuffle = (items: unknown[]) => void;

/** The generator and the algorithm are Jest's choices, so that a seed gives the same order. */
export function createShuffle(seed: number): Shuffle {
  const random = require('pure-rand') as typeof import('pure-rand');
  const generator = random.xoroshiro128plus(seed);
  return (items) => {
    for (let at = 0; at < items.length; at++) {
      const other = random.unsafeUniformIntDistribution(at, items.length - 1, generator);
      [items[at], items[other]] = [items[other], items[at]];
    }
  };
}
