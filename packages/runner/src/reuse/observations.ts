import type { Input, Observation, Trace } from '@quipt/protocol';

export const keyOf = (input: Input, fingerprint = ''): string =>
  `${input.join('\0')}\0${fingerprint}`;

/** Numbers one project's observations, so that each is made and sent once in a worker's life. */
export class Observations {
  readonly #numbers = new Map<string, number>();
  #fresh: Observation[] = [];

  /** The number of an observation. `make` is called only for a `key` that is new. */
  numberOf(key: string, make: () => Observation): number {
    let number = this.#numbers.get(key);
    if (number === undefined) {
      const observation = make();
      this.#numbers.set(key, (number = this.#numbers.size));
      this.#fresh.push(observation);
    }
    return number;
  }

  /** Hands over those that the host has not had yet. */
  takeFresh(): Pick<Trace, 'fresh' | 'firstFresh'> {
    const fresh = this.#fresh;
    this.#fresh = [];
    return { fresh, firstFresh: this.#numbers.size - fresh.length };
  }
}

/** Hears of what the running test file does. */
export interface Witness {
  saw(input: Input, fingerprint?: string): void;
  /** The file did something whose outcome no input stands for, such as "starts a process". */
  lost(deed: string): void;
}

/** Keeps what it hears, to tell other witnesses later. */
export class Testimony implements Witness {
  readonly #seen = new Map<string, Observation>();
  #deed: string | undefined;

  saw(input: Input, fingerprint?: string): void {
    this.#seen.set(keyOf(input, fingerprint), [input, fingerprint]);
  }

  lost(deed: string): void {
    this.#deed ??= deed;
  }

  repeatTo(witness: Witness): void {
    for (const observation of this.#seen.values()) witness.saw(...observation);
    if (this.#deed !== undefined) witness.lost(this.#deed);
  }
}
