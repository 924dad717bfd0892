import type { Circus, RetryOptions } from '@quipt/circus';
import type { ModuleMocker } from '@quipt/mock';
import { Clock } from './clock';
import type { ClockOptions } from './clock';
import { mockMethods } from './mocks';
import type { MockMethods } from './mocks';
import type { ModuleControls } from './module-controls';
import { moduleMethods } from './modules';
import type { ModuleMethods } from './modules';
import { timerMethods } from './timers';
import type { TimerMethods } from './timers';

/** The `jest` object, also exported as `quipt`. */
export interface Jest extends ModuleMethods<Jest>, MockMethods<Jest>, TimerMethods<Jest> {
  /** Sets this file's default timeout in milliseconds. Call it outside tests and hooks. */
  setTimeout(milliseconds: number): Jest;
  /** Runs failed tests again, up to `times` more times. Call it outside tests and hooks. */
  retryTimes(times: number, options?: RetryOptions): Jest;
  /** The run's random seed, which `--seed` sets and `--showSeed` prints. */
  getSeed(): number;
  /** Whether this file's tests and environment have ended. */
  isEnvironmentTornDown(): boolean;
}

export interface JestOptions extends ClockOptions {
  /** The tests' global object. */
  global: typeof globalThis;
  circus: Pick<Circus, 'setTimeout' | 'retryTimes'>;
  mocker: ModuleMocker;
  seed: number;
}

/** The options that tidy up mocks before each test. */
export interface MockHygiene {
  clearMocks?: boolean;
  resetMocks?: boolean;
  restoreMocks?: boolean;
}

/** The source of one test file's `jest` objects. */
export interface JestFactory {
  /** Each module gets its own, because specifiers resolve from the module that names them. */
  jestFor: (modules: ModuleControls) => Jest;
  applyConfigBeforeEach: (config: MockHygiene) => void;
}

/** Joins one test file's mocks, timers and test tree behind the `jest` object. */
export function createJest(options: JestOptions): JestFactory {
  const { global, circus, mocker, seed } = options;
  const clock = new Clock(options);
  const realmObject = global.Object;

  function jestFor(modules: ModuleControls): Jest {
    const jest = new realmObject() as Jest;
    const fileMethods: Omit<Jest, keyof (ModuleMethods<0> & MockMethods<0> & TimerMethods<0>)> = {
      setTimeout(milliseconds) {
        circus.setTimeout(milliseconds);
        return jest;
      },
      retryTimes(times, retryOptions) {
        circus.retryTimes(times, retryOptions);
        return jest;
      },
      getSeed: () => seed,
      isEnvironmentTornDown: () => options.isTornDown(),
    };
    return Object.assign(
      jest,
      moduleMethods(modules, jest),
      mockMethods(mocker, jest),
      timerMethods(clock, jest),
      fileMethods,
    ) as Jest;
  }

  function applyConfigBeforeEach({ clearMocks, resetMocks, restoreMocks }: MockHygiene): void {
    if (clearMocks) mocker.clearAllMocks();
    if (resetMocks) {
      mocker.resetAllMocks();
      // Legacy fake timers are mocks, and have just lost their implementations.
      if (options.fakeTimersConfig?.legacyFakeTimers) options.legacyTimers.useFakeTimers();
    }
    if (restoreMocks) mocker.restoreAllMocks();
  }

  return { jestFor, applyConfigBeforeEach };
}
