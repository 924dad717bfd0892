import { createHook } from 'node:async_hooks';
import type { OpenHandle } from '@quipt/protocol';
import { framesOf } from '../errors/stack-text';

interface Resource {
  hasRef?(): boolean | undefined;
  _destroyed?: boolean;
}

export interface HandleOrigins {
  /** What is open now, each with the place that opened it. */
  list(kind: 'timers' | 'handles'): OpenHandle[];
  stop(): void;
}

/** Notes where each timer and handle is made. It slows tests, so only `detectOpenHandles` does. */
export function traceHandles(): HandleOrigins {
  const open = new Map<number, { type: string; resource: Resource; place: Error }>();
  const hook = createHook({
    init(id, type, trigger, resource: Resource) {
      if (type === 'PROMISE') return;
      const own = new Error(type);
      // What Node opens later, on behalf of a call, has none of the user's frames.
      const place = /^ +at (?!.*\bnode:)/m.test(own.stack ?? '') ? own : open.get(trigger)?.place;
      open.set(id, { type, resource, place: place ?? own });
    },
    destroy: (id) => void open.delete(id),
  }).enable();

  return {
    list: (kind) =>
      [...open.values()]
        .filter(({ type }) => type !== 'Immediate' && (type === 'Timeout') === (kind === 'timers'))
        .filter(({ resource }) => resource.hasRef?.() && !resource._destroyed)
        .map(({ type, place }) => ({ message: type, stack: framesOf(place.stack) })),
    stop: () => void hook.disable(),
  };
}
