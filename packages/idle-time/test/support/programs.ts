// Random programs whose order of events does not rest on a race. Time is cut into slots, each timer
// has a slot to itself, and I/O starts only when all else in its slot has run.

const QUEUES = ['microtask', 'nextTick', 'immediate'] as const;
const TIMERS = [
  'timeout',
  'twins',
  'promise',
  'signal',
  'interval',
  'refreshed',
  'cleared',
] as const;
const IN_MEMORY = ['pbkdf2', 'digest', 'gzip', 'message', 'wasm'] as const;
const OUTSIDE = ['readFile', 'statSync', 'handle', 'socket'] as const;

export const SLOTS = 12;

export interface Step {
  id: number;
  how: (typeof QUEUES | typeof TIMERS | typeof IN_MEMORY | typeof OUTSIDE | ['start'])[number];
  slot: number;
  steps: Step[];
  io?: Step;
}

export function generate(seed: number, goesOutside: boolean): Step {
  let state = seed * 7919;
  const below = (limit: number) =>
    Math.floor(((state = (state * 48271) % 0x7fffffff) / 0x7fffffff) * limit);
  const pick = <T>(list: readonly T[]) => list[below(list.length)]!;
  let free = Array.from({ length: SLOTS }, (_, index) => index + 1);
  let ids = 0;

  function step(how: Step['how'], slot: number, depth: number): Step {
    const made: Step = { id: ids++, how, slot, steps: [] };
    if (how === 'cleared') return made;
    for (let count = depth > 4 ? 0 : below(3) + (depth < 2 ? 1 : 0); count > 0; count--) {
      const later = free.filter((each) => each > slot).slice(0, 5);
      if (later.length === 0 || below(2) === 0) {
        made.steps.push(step(pick(QUEUES), slot, depth + 1));
        continue;
      }
      const taken = pick(later);
      free = free.filter((each) => each !== taken);
      made.steps.push(step(pick(TIMERS), taken, depth + 1));
    }
    if (!QUEUES.includes(how as never) && depth < 4 && below(2) === 0) {
      made.io = step(pick(goesOutside && below(3) > 0 ? OUTSIDE : IN_MEMORY), slot, depth + 1);
    }
    return made;
  }
  return step('start', 0, 0);
}
