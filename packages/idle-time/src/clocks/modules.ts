import { fileClock } from '@quipt/isolation';
import { before, fileClockLead, isOwnWork, patch } from '@quipt/isolation/internal';
import type { Guard } from '../guard';
import { amendClass, intercept, type Undo } from '../intercept';

function moveFileClock(): Undo[] {
  const buffer = require('node:buffer') as typeof import('node:buffer');
  const undos = amendClass(buffer, 'File', (args) => {
    const [parts, name, options] = args as [unknown, unknown, { lastModified?: unknown }?];
    if (args.length < 2 || options?.lastModified !== undefined || fileClockLead() === 0)
      return args;
    return [parts, name, { ...options, lastModified: fileClock.now() }];
  });
  return [...undos, patch(globalThis, 'File', { value: buffer.File, writable: true })];
}

/** These see the event loop from below, where no time was skipped and our own turns show. */
function stopAtProbes(holder: object, names: string[], guard: Guard): Undo[] {
  const stop = before(() => isOwnWork() || guard.stop('it measured the event loop'));
  return names.map((name) => intercept(holder, name, stop));
}

/** Deals with the clocks of a core module that has come into use. */
export function moveModuleClocks(name: string, guard: Guard): Undo[] {
  if (name === 'buffer') return moveFileClock();
  if (name === 'async_hooks') {
    return stopAtProbes(require('node:async_hooks') as object, ['createHook'], guard);
  }
  if (name !== 'perf_hooks') return [];
  const hooks = require('node:perf_hooks') as typeof import('node:perf_hooks');
  const probes = ['createHistogram', 'eventLoopUtilization', 'monitorEventLoopDelay', 'timerify'];
  return [hooks, Reflect.getPrototypeOf(hooks.performance)!].flatMap((holder) =>
    stopAtProbes(holder, probes, guard),
  );
}
