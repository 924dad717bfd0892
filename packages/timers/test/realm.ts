import * as timers from 'node:timers';
import { runInNewContext } from 'node:vm';

type Frames = {
  requestAnimationFrame(callback: (time: number) => void): unknown;
  cancelAnimationFrame(handle: unknown): void;
};

/** A fresh global with real timers, stand-ins for animation frames, and a record of warnings. */
export function createRealm() {
  const { setTimeout, setInterval, setImmediate } = timers;
  const { clearTimeout, clearInterval, clearImmediate } = timers;
  const warnings: string[] = [];
  const global = Object.assign(runInNewContext('globalThis') as typeof globalThis & Frames, {
    ...{ setTimeout, setInterval, setImmediate, clearTimeout, clearInterval, clearImmediate },
    queueMicrotask,
    performance,
    requestAnimationFrame: () => 0,
    cancelAnimationFrame: () => {},
    process: { nextTick: process.nextTick, hrtime: process.hrtime },
    console: { warn: (message: string) => warnings.push(message) },
  });
  return { global, warnings };
}
