import type { DiskView, Fact } from '@quipt/inputs';
import { holdsStill, type Checked } from '@quipt/inputs/internal';

/** A result, with the folders and files that it rests on. */
export interface Tracked<Value> extends Checked {
  value: Value;
  facts: readonly Fact[];
}

const NO_FACTS: readonly Fact[] = [];

/**
 * Ties remembered results to the stamps of what was looked at for them. A look-up is cheap to do
 * again, so any write there ends a result. Without a view, results last until they are cleared.
 */
export class Tracker {
  /** Those of the result that is being made. */
  #facts: Fact[] | undefined;

  constructor(private readonly view?: DiskView) {}

  /** Call it before reading a file, or looking for a name in a folder. */
  note(path: string): void {
    if (this.view && this.#facts) this.#add(this.view.fact('stamp', path));
  }

  track<Value>(make: () => Value): Tracked<Value> {
    if (!this.view) return { value: make(), facts: NO_FACTS };
    const outer = this.#facts;
    const facts = (this.#facts = []);
    try {
      return { value: make(), facts };
    } finally {
      this.#facts = outer;
      if (outer) for (const fact of facts) this.#add(fact);
    }
  }

  /** Whether a result is still good. The one that is being made then rests on it. */
  holds<Value>(tracked: Tracked<Value> | undefined): tracked is Tracked<Value> {
    if (!tracked || (this.view && !holdsStill(tracked, tracked.facts, this.view))) return false;
    if (this.#facts) for (const fact of tracked.facts) this.#add(fact);
    return true;
  }

  /** The value in `table` if it is still good, or else a new one. */
  remember<Value>(table: Map<string, Tracked<Value>>, key: string, make: () => Value): Value {
    const known = table.get(key);
    if (this.holds(known)) return known.value;
    const made = this.track(make);
    table.set(key, made);
    return made.value;
  }

  /** Like {@link remember}, but looks again for what was missing: a test may have just written it. */
  rememberFound<Value>(
    table: Map<string, Tracked<Value>>,
    key: string,
    find: () => Value | undefined,
  ): Value | undefined {
    const known = table.get(key);
    if (this.holds(known)) return known.value;
    const { value, facts } = this.track(find);
    if (value === undefined) table.delete(key);
    else table.set(key, { value, facts });
    return value;
  }

  #add(fact: Fact): void {
    const isSame = (each: Fact) => each === fact || (each[1] === fact[1] && each[2] === fact[2]);
    if (!this.#facts?.some(isSame)) this.#facts?.push(fact);
  }
}
