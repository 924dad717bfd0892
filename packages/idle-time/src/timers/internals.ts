import timers from 'node:timers';

const { clearTimeout, setTimeout } = timers;

/** Node keeps the timers of one duration in a ring, in the order of their starts. */
export interface TimerList {
  _idleNext: Timer | TimerList;
  _idlePrev: Timer | TimerList;
  /** When Node next looks at the list. */
  expiry: number;
  msecs: number;
}

export interface Timer extends NodeJS.Timeout, Pick<TimerList, '_idleNext' | '_idlePrev'> {
  _idleStart: number;
  _repeat: number | null;
}

/** The variables of Node's `internal/timers` that we need. Its times are whole milliseconds. */
export interface TimerInternals {
  timerListMap: Record<number, TimerList>;
  binding: { getLibuvNow(): number; scheduleTimer(delay: number): void };
}

/** A duration whose list is unlikely to hold another's timer. */
const PROBE_MS = 987_654_321;

/** Runs `work` on a timer that never fires. */
export function withProbe<T>(work: (timer: Timer) => T): T {
  const timer = setTimeout(() => undefined, PROBE_MS) as Timer;
  try {
    return work(timer);
  } finally {
    clearTimeout(timer);
  }
}

interface Remote {
  objectId: string;
}
interface Property {
  name: string;
  value: Remote;
}
/** The parts that we read of the inspector's answers. */
interface Answer {
  result: Remote & Property[];
  internalProperties: Property[];
}

/** The variables that a function closes over. Only the inspector can tell, and it needs no port. */
function scopeOf(inner: unknown): unknown {
  const { Session } = require('node:inspector') as typeof import('node:inspector');
  const session = new Session();
  function ask(method: string, params: object): Answer {
    let answer: unknown;
    // A session on its own thread answers at once.
    session.post(`Runtime.${method}`, params, (_, given) => (answer = given));
    return answer as Answer;
  }
  const look = ({ objectId }: Remote) => ask('getProperties', { objectId, ownProperties: true });

  const box: { inner: unknown; scope?: unknown } = { inner };
  session.connect();
  Reflect.set(globalThis, '$quiptBox', box);
  try {
    const { internalProperties } = look(ask('evaluate', { expression: '$quiptBox.inner' }).result);
    const scopes = internalProperties.find(({ name }) => name === '[[Scopes]]')!.value;
    const { objectId } = look(scopes).result[0]!.value;
    const functionDeclaration = 'function () { $quiptBox.scope = this.object; }';
    ask('callFunctionOn', { objectId, functionDeclaration });
    return box.scope;
  } finally {
    Reflect.deleteProperty(globalThis, '$quiptBox');
    session.disconnect();
  }
}

function isAsKnown({ timerListMap, binding }: TimerInternals, probe: Timer): boolean {
  const list = timerListMap[PROBE_MS];
  return (
    list?._idlePrev === probe &&
    probe._idleNext === list &&
    list.expiry === probe._idleStart + list.msecs &&
    binding.getLibuvNow() >= probe._idleStart &&
    typeof binding.scheduleTimer === 'function'
  );
}

/** Finds Node's lists of timers, unless this Node keeps them in a way that we do not know. */
export function findTimerInternals(): TimerInternals | undefined {
  try {
    return withProbe((probe) => {
      const { timerListMap, binding } = scopeOf(Reflect.get(probe, 'refresh')) as TimerInternals;
      const internals = { timerListMap, binding };
      return isAsKnown(internals, probe) ? internals : undefined;
    });
  } catch {
    return undefined;
  }
}
