import vm from 'node:vm';
import { BaseEnvironment, type World } from '../base-environment';
import { PendingTimers } from '../isolation/pending-timers';
import { SharedObjects } from '../isolation/shared-objects';
import type { EnvironmentConfig, EnvironmentContext, TestGlobal } from '../types';
import { installNodeGlobals } from './node-globals';

// Taken once, because tests spy on it.
const { createContext } = vm;

/** A fresh realm with Node's globals. */
export class NodeEnvironment extends BaseEnvironment {
  context: vm.Context | null;

  constructor(config: EnvironmentConfig, context?: Partial<EnvironmentContext>) {
    super(config, context, createNodeWorld(config.projectConfig.testEnvironmentOptions));
    this.context = this.global;
  }

  getVmContext(): vm.Context | null {
    return this.context;
  }

  override teardown(): Promise<void> {
    this.context = null;
    return super.teardown();
  }
}

function createNodeWorld(options: Record<string, unknown> = {}): World {
  // An ordinary context sends each use of a global through interceptors, some fifty times slower.
  const global = createContext(vm.constants.DONT_CONTEXTIFY) as TestGlobal;
  const shared = new SharedObjects();
  const timers = new PendingTimers();
  installNodeGlobals(global, shared);

  // Node's binary classes replace the realm's, so that a Buffer is a Uint8Array in every respect.
  const binary = { ArrayBuffer, Uint8Array, Buffer };
  for (const type of Object.values(binary)) shared.watch(type);
  // Jest makes a global of each option.
  Object.assign(global, options, binary, timers.globals);

  return { global, shared, exportConditions: ['node', 'node-addons'], close: () => timers.close() };
}
