import { UsageError, type GlobalConfig, type TestFile } from '@quipt/protocol';
import type { Callbacks, Listener, RunnerEvents, RunnerOptions } from './api';
import type { Watcher } from './watcher';

/** Subclasses written for Jest read and replace these fields, by these names. */
class BaseTestRunner {
  declare isSerial?: boolean;

  constructor(
    protected _globalConfig: GlobalConfig,
    protected _context?: object,
    protected _options?: object,
  ) {}
}

/** The base of a runner that reports through the callbacks of `runTests`. */
export class CallbackTestRunner extends BaseTestRunner {
  supportsEventEmitters = false;
}

/** The base of a runner that reports to the listeners of its own `on`. */
export class EmittingTestRunner extends BaseTestRunner {
  supportsEventEmitters = true;
}

/** What a subclass of `jest-runner` gets as its base: it runs files on Quipt's workers. */
export class TestRunner extends EmittingTestRunner {
  readonly #listeners = new Set<[keyof RunnerEvents, Listener<never>]>();

  on<Name extends keyof RunnerEvents>(name: Name, listener: Listener<Name>): () => void {
    const entry: [Name, Listener<never>] = [name, listener];
    this.#listeners.add(entry);
    return () => void this.#listeners.delete(entry);
  }

  /** Up to Jest 27 it also took callbacks, which subclasses still pass on. */
  async runTests(
    tests: TestFile[],
    watcher: Watcher,
    ...rest: [RunnerOptions?] | [...Callbacks, RunnerOptions?]
  ): Promise<void> {
    if (!(watcher as Partial<Watcher> | undefined)?.workers) {
      throw new UsageError('runTests of jest-runner needs the watcher that Quipt passed in.');
    }
    const hasCallbacks = typeof rest[0] === 'function';
    const [onStart, onResult, onFailure] = hasCallbacks ? (rest as Callbacks) : [];
    const options = rest[hasCallbacks ? 3 : 0] as RunnerOptions | undefined;
    const removers = [
      this.on('test-file-start', (payload) => onStart?.(...payload)),
      this.on('test-file-success', (payload) => onResult?.(...payload)),
      this.on('test-file-failure', (payload) => onFailure?.(...payload)),
    ];
    const config = options?.serial ? { ...this._globalConfig, maxWorkers: 1 } : this._globalConfig;
    try {
      await watcher.workers.run(tests, config, (name, payload) => this.#emit(name, payload));
    } finally {
      for (const remove of removers) remove();
    }
  }

  async #emit(name: keyof RunnerEvents, payload: unknown): Promise<void> {
    const listeners = [...this.#listeners].filter(([wanted]) => wanted === name);
    await Promise.all(listeners.map(([, listener]) => listener(payload as never)));
  }
}

/** The exports that stand in for the package `jest-runner`. */
export const jestRunnerPackage = (): object => ({
  __esModule: true,
  default: TestRunner,
  CallbackTestRunner,
  EmittingTestRunner,
});
