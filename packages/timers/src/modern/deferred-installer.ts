import util from 'node:util';
import type { FakeTimers } from '@sinonjs/fake-timers';

/** What the library inspects on a global to learn which APIs exist and what the real ones are. */
const INSPECTED = [
  'Date',
  'Performance',
  'Temporal',
  'cancelAnimationFrame',
  'cancelIdleCallback',
  'clearImmediate',
  'clearInterval',
  'clearTimeout',
  'queueMicrotask',
  'requestAnimationFrame',
  'requestIdleCallback',
  'setImmediate',
  'setInterval',
  'setTimeout',
];

const { promisify } = util;

/** All that the library reads while it binds to a global, copied down to the members that it reads. */
function copyInspected(global: typeof globalThis): Map<PropertyKey, unknown> {
  const copy = new Map<PropertyKey, unknown>();
  for (const name of INSPECTED) copy.set(name, Reflect.get(global, name));
  const { Intl: intl, process, performance } = global as Partial<typeof global>;
  const membersOf = (owner: object | undefined, ...names: string[]) =>
    owner && Object.fromEntries(names.map((name) => [name, Reflect.get(owner, name)]));
  return copy
    .set('Intl', intl && Object.create(null, Object.getOwnPropertyDescriptors(intl)))
    .set('process', membersOf(process, 'hrtime', 'nextTick'))
    .set('performance', membersOf(performance, 'now', 'constructor'))
    .set('scheduler', membersOf(Reflect.get(global, 'scheduler'), 'postTask'));
}

/**
 * Binds `@sinonjs/fake-timers` to a global on first use, but to the global as it is now. By then a
 * test may have spied on `setTimeout` or `Intl.DateTimeFormat`, replaced `Date` or added a polyfill,
 * and the library must not take those for the real thing.
 */
export function deferredInstaller(global: typeof globalThis): () => FakeTimers {
  let pristine: Map<PropertyKey, unknown> | undefined = copyInspected(global);
  const ownQueueMicrotask = Object.hasOwn(global, 'queueMicrotask');
  let installer: FakeTimers | undefined;

  return () => {
    if (installer) return installer;
    const { withGlobal } = require('@sinonjs/fake-timers') as typeof import('@sinonjs/fake-timers');
    // It calls these two on the view, and a browser's own accept only their window as `this`.
    for (const name of ['setTimeout', 'clearTimeout']) {
      const real = pristine?.get(name);
      if (typeof real === 'function') pristine?.set(name, real.bind(global));
    }
    const view = new Proxy(global, {
      get: (_, key): unknown => (pristine?.has(key) ? pristine.get(key) : Reflect.get(global, key)),
      set: (_, key, value) => Reflect.set(global, key, value),
      getOwnPropertyDescriptor(_, key) {
        if (!pristine || key !== 'queueMicrotask')
          return Reflect.getOwnPropertyDescriptor(global, key);
        return ownQueueMicrotask ? { configurable: true } : undefined;
      },
    });
    // It takes this from Node's module, where tests can spy too.
    const current = util.promisify;
    Reflect.set(util, 'promisify', promisify);
    try {
      installer = withGlobal(view as Parameters<typeof withGlobal>[0]);
    } finally {
      Reflect.set(util, 'promisify', current);
    }
    pristine = undefined;
    return installer;
  };
}
