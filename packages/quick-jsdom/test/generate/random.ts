import { unsafeUniformIntDistribution, xoroshiro128plus } from 'pure-rand';

export class Random {
  readonly #generator;

  constructor(seed: number) {
    this.#generator = xoroshiro128plus(seed);
  }

  below = (limit: number): number => unsafeUniformIntDistribution(0, limit - 1, this.#generator);
  oneIn = (odds: number): boolean => this.below(odds) === 0;
  pick = <Item>(items: ArrayLike<Item>): Item => items[this.below(items.length || 1)]!;
  some = <Item>(least: number, most: number, make: () => Item): Item[] =>
    Array.from({ length: least + this.below(most - least + 1) }, make);
}
