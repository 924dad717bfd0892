import type { Cost } from '@quipt/protocol';

type Amount = Omit<Cost, 'name' | 'count'> & Partial<Pick<Cost, 'count'>>;

/** Adds up costs by key. */
export class Costs<Key> {
  readonly #sums = new Map<Key, Omit<Cost, 'name'>>();

  add(key: Key, { time, waiting, count = 1 }: Amount): void {
    const sum = this.#sums.get(key) ?? { time: 0, waiting: 0, count: 0 };
    sum.time += time;
    sum.waiting += waiting;
    sum.count += count;
    this.#sums.set(key, sum);
  }

  clear(): void {
    this.#sums.clear();
  }

  /** Only these get a name, since a name may take a stack trace to find. */
  costliest(limit: number, nameOf: (key: Key) => string): Cost[] {
    return [...this.#sums]
      .sort(([, a], [, b]) => b.time - a.time)
      .slice(0, limit)
      .map(([key, sum]) => ({ name: nameOf(key), ...sum }));
  }
}
