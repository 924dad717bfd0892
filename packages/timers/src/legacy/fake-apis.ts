import { runOnce, type Schedule, type Task } from './schedule';
import type { TimerApis } from './timer-apis';

type Callback = (...args: unknown[]) => void;

/** Converts between a timer's number and the handle that `setTimeout` returns for it. */
export interface TimerConfig<Ref> {
  idToRef(id: number): Ref;
  refToId(ref: Ref): number | void;
}

interface NodeHandle {
  id: number;
  ref(): NodeHandle;
  unref(): NodeHandle;
}

/** Handles in the manner of Node's, which code may `ref` and `unref`. */
export const nodeHandles: TimerConfig<NodeHandle | undefined> = {
  idToRef: (id) => ({
    id,
    ref() {
      return this;
    },
    unref() {
      return this;
    },
  }),
  refToId: (handle) => handle?.id,
};

/** What the fakes need from their owner. */
export interface FakeHost {
  schedule(): Schedule;
  nextId(): number;
  real: TimerApis;
  handles: TimerConfig<unknown>;
}

const FRAME_MILLISECONDS = 16;

/** Timer functions that only add to, and remove from, the schedule. */
export function createFakeApis(host: FakeHost): Required<TimerApis> {
  const { real, handles } = host;

  function addTimer(task: Task, delay: number, period?: number): unknown {
    const id = host.nextId();
    const schedule = host.schedule();
    schedule.timers.set(id, { task, due: schedule.now + delay, period });
    return handles.idToRef(id);
  }

  function clearTimer(handle: unknown): void {
    host.schedule().timers.delete(Number(handles.refToId(handle)));
  }

  /** Ticks and immediates also run by themselves, in real time, if nobody has run them first. */
  function enqueue(queue: Map<number, Task>, task: Task, realApi: unknown): number {
    const id = host.nextId();
    queue.set(id, task);
    (realApi as ((task: Task) => void) | undefined)?.(() => runOnce(queue, id));
    return id;
  }

  return {
    setTimeout: (callback: Callback, delay?: number, ...args: unknown[]) =>
      addTimer(() => callback(...args), (delay ?? 0) | 0),
    setInterval: (callback: Callback, period?: number, ...args: unknown[]) =>
      addTimer(() => callback(...args), period ?? 0, period ?? 0),
    requestAnimationFrame: (callback: Callback) =>
      addTimer(() => callback(host.schedule().now), FRAME_MILLISECONDS),
    clearTimeout: clearTimer,
    clearInterval: clearTimer,
    cancelAnimationFrame: clearTimer,
    setImmediate: (callback: Callback, ...args: unknown[]) =>
      String(enqueue(host.schedule().immediates, () => callback(...args), real.setImmediate)),
    clearImmediate: (handle: unknown) => void host.schedule().immediates.delete(Number(handle)),
    nextTick: (callback: Callback, ...args: unknown[]) =>
      void enqueue(host.schedule().ticks, () => callback(...args), real.nextTick),
  };
}
