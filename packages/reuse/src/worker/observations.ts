import type { Input, Observation, Trace } from '@quipt/protocol';

export const keyOf = (input: Input, fingerprint = ''): string =>
  `${input.join('\0')}\0${fingerprint}`;

/** Hears of what the running test file does. */
export interface InputListener {
  saw(input: Input, fingerprint?: string): void;
  /** The file did something whose outcome no input stands for, such as "starts a process". */
  cannotFollow(deed: string): void;
}

/** What was used, and the first thing that could not be followed. */
export class UsedInputs implements InputListener {
  readonly observations = new Map<string, Observation>();
  deed: string | undefined;

  saw(input: Input, fingerprint?: string): void {
    const key = keyOf(input, fingerprint);
    if (this.observations.has(key)) return;
    this.observations.set(key, fingerprint === undefined ? [input] : [input, fingerprint]);
  }

  cannotFollow(deed: string): void {
    this.deed ??= deed;
  }
}

/** Numbers one project's observations, so that each is sent once in a worker's life. */
export class Traces {
  readonly #numbers = new Map<string, number>();

  /** The trace of a file, from what it used itself and what its environment did. */
  of(parts: UsedInputs[]): Trace {
    const firstFresh = this.#numbers.size;
    const fresh: Observation[] = [];
    const used = new Set<number>();
    for (const { observations } of parts) {
      for (const [key, observation] of observations) {
        let number = this.#numbers.get(key);
        if (number === undefined)
          this.#numbers.set(key, (number = firstFresh + fresh.push(observation) - 1));
        used.add(number);
      }
    }
    const deed = parts.find((part) => part.deed !== undefined)?.deed;
    return { fresh, firstFresh, used: [...used], obstacle: deed && `it ${deed}` };
  }
}
