import type { LinkedModule } from '@quipt/link';
import type { ModuleRecord } from './record';

/** One generation of instances. Resetting or isolating modules starts another. */
export class Registry {
  readonly modules = new Map<string, ModuleRecord>();
  readonly mocks = new Map<string, LinkedModule>();
  /** The results of `jest.unstable_mockModule` factories. */
  readonly moduleMocks = new Map<string, LinkedModule>();

  /** @param outer The registry that this one is isolated from. */
  constructor(readonly outer?: Registry) {}
}
