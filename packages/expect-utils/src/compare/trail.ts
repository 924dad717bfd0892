import type { Pair } from './pair';

/** Scanning beats hashing this near the top; further down it would make the walk quadratic. */
const SCANNED = 32;

/** The pairs of containers that a depth-first walk is inside of: what tells it of a cycle. */
export class Trail {
  private readonly pairs: Pair[] = [];
  private deep: Record<'a' | 'b', Map<unknown, Pair>> | undefined;

  /** Notes that the pair's children are about to be compared. */
  enter(pair: Pair): void {
    this.pairs[pair.depth] = pair;
    if (pair.depth < SCANNED) return;
    this.deep ??= { a: new Map(), b: new Map() };
    this.deep.a.set(pair.a, pair);
    this.deep.b.set(pair.b, pair);
  }

  /** The enclosing pair that has the same value on the given side. */
  find(pair: Pair, side: 'a' | 'b'): Pair | undefined {
    const value = pair[side];
    const deep = this.deep?.[side].get(value);
    if (deep && deep.depth < pair.depth && this.pairs[deep.depth] === deep) return deep;
    for (let depth = Math.min(pair.depth, SCANNED) - 1; depth >= 0; depth--) {
      const outer = this.pairs[depth];
      if (outer && outer[side] === value) return outer;
    }
    return undefined;
  }
}
