// A frame shares nothing with the next, and no test can reach the disk: little is left to do.
import { sink } from '../host/sink';
import { setTimeout } from '../node/timers';

export const realClock = { now: Date.now, monotonic: (): number => performance.now() };
/** No waiting is skipped in a page. */
export const fileClock = realClock;

export const sleep = (ms: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, ms));

/** Lets the tasks run that are queued by now. Unlike a timer's, this wait is never lengthened. */
export function nextTurn(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

export function warn(message: string): void {
  sink.emit({ type: 'console', entry: { type: 'warn', message, origin: '' } });
  sink.flush();
}

export const asOwnWork = <Result>(work: () => Result): Result => work();
export const awaitOwnWork = <Work>(work: Work): Work => work;
export const startDeadline = setTimeout;
export const guardFsBinding = () => (): void => undefined;

/** What a test gets in its place is decided in run/core-modules.ts. */
export const loadCoreModule = (): object => ({});

export class SharedObjects {
  watch(): void {}
  restore(): void {}
}
