export interface ThingKind<Thing> {
  reason: string;
  isOpen(thing: Thing): boolean;
  /** Whether it is of no concern to later files. A socket is: a pool can hand it to them. */
  isPassing?: boolean;
}

const FIRST_SWEEP = 256;

/** What can call back while it is open, even if it does not keep the process alive. */
export class OpenThings {
  #things: [WeakRef<object>, ThingKind<object>][] = [];
  readonly #known = new WeakSet<object>();
  #sweepAt = FIRST_SWEEP;

  /** Why time cannot be skipped now, if it cannot. */
  get reason(): string | undefined {
    return this.#things.findLast(([reference, kind]) => {
      const thing = reference.deref();
      return thing && kind.isOpen(thing);
    })?.[1].reason;
  }

  /** Keeps an eye on a thing for as long as it exists, since one that has closed may open again. */
  add<Thing extends object>(thing: Thing, kind: ThingKind<Thing>): void {
    if (this.#known.has(thing)) return;
    this.#known.add(thing);
    if (this.#things.push([new WeakRef(thing), kind]) < this.#sweepAt) return;
    this.#things = this.#things.filter(([reference]) => reference.deref());
    this.#sweepAt = FIRST_SWEEP + 2 * this.#things.length;
  }

  forgetPassing(): void {
    this.#things = this.#things.filter(([, kind]) => !kind.isPassing);
  }
}
