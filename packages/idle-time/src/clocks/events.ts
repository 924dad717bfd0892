// Node stamps an event with the true time, out of our sight. The stamp is corrected when it is read.
import { performance } from 'node:perf_hooks';
import { patch } from '@quipt/isolation/internal';
import type { Undo } from '../intercept';

const { apply, getOwnPropertyDescriptor } = Reflect;
const realNow = performance.now.bind(performance);

/** Each lead that the running file's clock has had, and since when. */
let leads: { since: number; lead: number }[] = [];

export function noteLead(lead: number): void {
  leads.push({ since: realNow(), lead });
}

export function forgetLeads(): void {
  leads = [];
}

export function moveEventClock(): Undo {
  const stamp = getOwnPropertyDescriptor(Event.prototype, 'timeStamp')?.get as () => number;
  const get = new Proxy(stamp, {
    apply(target, self) {
      const time = apply<unknown, [], number>(target, self, []);
      return time + (leads.findLast(({ since }) => since <= time)?.lead ?? 0);
    },
  });
  return patch(Event.prototype, 'timeStamp', { get });
}
