import vm from 'node:vm';
import { SharedObjects } from '@quipt/isolation/internal';
import { BaseEnvironment, type World } from '../base-environment';
import { PendingTimers } from '../isolation/pending-timers';
import type { EnvironmentConfig, EnvironmentContext, TestGlobal } from '../types';
import { prepareCleanup } from './globals-cleanup';
import { installNodeGlobals, lendGlobal } from './node-globals';

// Taken once, because tests spy on it.
const { createContext } = vm;

/** A fresh realm with Node's globals. */
export class NodeEnvironment extends BaseEnvironment {
  context: vm.Context | null;
  readonly #timers: PendingTimers;

  constructor(config: EnvironmentConfig, context?: Partial<EnvironmentContext>) {
    const timers = new PendingTimers();
    const world = createNodeWorld(timers, config.projectConfig.testEnvironmentOptions);
    super(config, context, world);
    lendClocks(world);
    this.#timers = timers;
    this.context = this.global;
  }

  getVmContext(): vm.Context | null {
    return this.context;
  }

  lastTimers(): Promise<void> | undefined {
    return this.#timers.imminent();
  }

  override teardown(): Promise<void> {
    this.context = null;
    return super.teardown();
  }
}

/**
 * Fake timers have now noted these two, which is no use by the file. Few files read them, and
 * looking for patches in them would be most of a teardown.
 */
function lendClocks({ global, shared }: World): void {
  for (const name of ['performance', 'Performance']) {
    if (Reflect.get(global, name) !== Reflect.get(globalThis, name)) continue;
    lendGlobal(global, { name, enumerable: name === 'performance' }, shared);
  }
}

function createNodeWorld(timers: PendingTimers, options: Record<string, unknown> = {}): World {
  // An ordinary context sends each use of a global through interceptors, some fifty times slower.
  const global = createContext(vm.constants.DONT_CONTEXTIFY) as TestGlobal;
  const shared = new SharedObjects();
  // Node's binary classes replace the realm's, so that a Buffer is a Uint8Array in every respect.
  const borrowed = { ArrayBuffer, Uint8Array };
  for (const value of Object.values(borrowed)) shared.watch(value);
  Object.assign(global, borrowed, timers.globals, { queueMicrotask });
  installNodeGlobals(global, shared);
  Object.assign(global, { performance, Performance: performance.constructor });
  // Jest makes a global of each option.
  Object.assign(global, options);
  const cleanUp = prepareCleanup(global, options.globalsCleanup);

  return {
    global,
    shared,
    exportConditions: ['node', 'node-addons'],
    close() {
      timers.close();
      cleanUp();
    },
  };
}
