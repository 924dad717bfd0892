import { isDeadline } from '@quipt/isolation/internal';
import type { Timer, TimerInternals, TimerList } from './internals';

const nextTick = process.nextTick.bind(process);

function timersOf(list: TimerList): Timer[] {
  const timers: Timer[] = [];
  for (let each = list._idleNext; each !== list; each = each._idleNext) timers.push(each as Timer);
  return timers;
}

const soonest = (lists: TimerList[]): TimerList | undefined =>
  lists.reduce<TimerList | undefined>((a, b) => (a && a.expiry <= b.expiry ? a : b), undefined);

/**
 * Node counts whole milliseconds, so a timer that was not set in this very one could fire a fraction
 * early by `performance.now()`. It is made one late instead, unless that would run it into another.
 */
function marginFor(next: TimerList, lists: TimerList[], now: number): number {
  if (next.expiry - next.msecs === now) return 0;
  return lists.some(({ expiry }) => expiry > next.expiry && expiry <= next.expiry + 2) ? 0 : 1;
}

/**
 * All the timers of the process, whoever set them. It only changes when they are due, and always so
 * that they keep their order. Node itself still runs them, each in its usual phase of the loop.
 */
export class TimerQueue {
  constructor(private readonly internals: TimerInternals) {}

  /** Whether the wait is for a timer. A lone timeout shows that it is for something we cannot see. */
  get isAwaited(): boolean {
    const lists = this.#lists;
    const list = soonest(lists);
    const next = list && timersOf(list)[0];
    if (next?.hasRef() && !isDeadline(next)) return true;
    const alive = lists.flatMap(timersOf).filter((timer) => timer.hasRef());
    return next && isDeadline(next) ? !alive.every(isDeadline) : alive.length > 0;
  }

  /** Makes the next timer due now, and brings all others nearer by as much. Returns how much. */
  skipToNext(): number {
    const { binding } = this.internals;
    const lists = this.#lists;
    const now = binding.getLibuvNow();
    const next = soonest(lists);
    if (!next || next.expiry <= now) return 0;
    const by = next.expiry - now + marginFor(next, lists, now);
    for (const list of lists) {
      list.expiry -= by;
      for (const timer of timersOf(list)) timer._idleStart -= by;
    }
    binding.scheduleTimer(0);
    return by;
  }

  /** Runs `block`, which takes so many milliseconds, and keeps those from counting for any timer. */
  standStill(milliseconds: number, block: () => void): void {
    const now = this.internals.binding.getLibuvNow();
    const seen = new Set<Timer>();
    for (const list of this.#lists) {
      // What is due already stays so, or it would miss the pass that Node may be making.
      if (list.expiry > now) list.expiry += milliseconds;
      for (const timer of timersOf(list)) {
        seen.add(timer);
        if (timer._idleStart + list.msecs > now) timer._idleStart += milliseconds;
      }
    }
    block();
    // An interval whose callback runs now is in no list. It returns with the start that it had before.
    nextTick(() => {
      for (const timer of this.#lists.flatMap(timersOf)) {
        if (seen.has(timer) || !timer._repeat || timer._idleStart > now) continue;
        timer._idleStart += milliseconds;
      }
    });
  }

  get #lists(): TimerList[] {
    return Object.values(this.internals.timerListMap);
  }
}
