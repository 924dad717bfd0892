import type { FakeTimers } from '@sinonjs/fake-timers';

/** What the library inspects on a global to learn which APIs exist and what the real ones are. */
const INSPECTED = [
  'Date',
  'Intl',
  'Temporal',
  'cancelAnimationFrame',
  'cancelIdleCallback',
  'clearImmediate',
  'clearInterval',
  'clearTimeout',
  'performance',
  'process',
  'queueMicrotask',
  'requestAnimationFrame',
  'requestIdleCallback',
  'scheduler',
  'setImmediate',
  'setInterval',
  'setTimeout',
];

/**
 * Binds `@sinonjs/fake-timers` to a global on first use, but to the global as it is now. By then a
 * test may have spied on `setTimeout`, replaced `Date` or added a polyfill, and the library must
 * not take those for the real thing.
 */
export function deferredInstaller(global: typeof globalThis): () => FakeTimers {
  let pristine: Map<PropertyKey, unknown> | undefined = new Map();
  for (const name of INSPECTED) pristine.set(name, Reflect.get(global, name));
  let installer: FakeTimers | undefined;

  return () => {
    if (installer) return installer;
    const { withGlobal } = require('@sinonjs/fake-timers') as typeof import('@sinonjs/fake-timers');
    const view = new Proxy(global, {
      get: (_, key): unknown => (pristine?.has(key) ? pristine.get(key) : Reflect.get(global, key)),
      set: (_, key, value) => Reflect.set(global, key, value),
    });
    installer = withGlobal(view as Parameters<typeof withGlobal>[0]);
    pristine = undefined;
    return installer;
  };
}
