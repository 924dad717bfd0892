import { isOwnWork } from './own-work';

export interface Clock {
  /** Whole milliseconds since the epoch, like `Date.now`. */
  now: () => number;
  /** Milliseconds since the process began, like `performance.now`. It never goes back. */
  monotonic: () => number;
}

// `performance` would load a module of Node's in every process.
const uptime = process.uptime.bind(process);

/** The true time, whatever a test has faked and however much waiting was skipped. */
export const realClock: Clock = { now: Date.now, monotonic: () => uptime() * 1000 };

let lead = 0;

/** How many milliseconds the file's clock is ahead. Quipt's own work goes by the true time. */
export const fileClockLead = (): number => (isOwnWork() ? 0 : lead);

export function setFileClockLead(milliseconds: number): void {
  lead = milliseconds;
}

/** The time as the running test file knows it: the true time, plus the waiting that it was spared. */
export const fileClock: Clock = {
  now: () => realClock.now() + fileClockLead(),
  monotonic: () => realClock.monotonic() + fileClockLead(),
};
