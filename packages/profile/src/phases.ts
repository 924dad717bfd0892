import type { Phase } from '@quipt/protocol';

/** In the order in which a file meets them. */
export const PHASES: readonly Phase[] = [
  'environment',
  'compiling',
  'loading',
  'hooks',
  'tests',
  'waiting',
  'other',
];

export const noPhases = (): Record<Phase, number> =>
  Object.fromEntries(PHASES.map((phase) => [phase, 0])) as Record<Phase, number>;

/** A reading of the real clock, and of how long the event loop has been idle in all. */
export interface Reading {
  time: number;
  idle: number;
}

/** Books each moment to one phase: to `waiting` if it was idle, or else to the current one. */
export class PhaseTimer {
  readonly totals = noPhases();
  #last: Reading;

  constructor(
    private readonly read: () => Reading,
    private phase: Phase,
  ) {
    this.#last = read();
  }

  /** Closes the current phase, and gives the reading at which it did. */
  switchTo(phase: Phase): Reading {
    const now = this.read();
    const { time, waiting } = between(this.#last, now);
    this.totals.waiting += waiting;
    this.totals[this.phase] += time - waiting;
    this.phase = phase;
    return (this.#last = now);
  }
}

export function between(start: Reading, end: Reading): { time: number; waiting: number } {
  const time = end.time - start.time;
  return { time, waiting: Math.min(time, end.idle - start.idle) };
}
