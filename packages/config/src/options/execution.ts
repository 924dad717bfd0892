import { failureCount, memorySize, workerCount } from '../kinds/amounts';
import { moduleName, onlyBuiltin, runner, sequencer } from '../kinds/modules';
import { path } from '../kinds/paths';
import { boolean, integer, numberFrom, object } from '../kinds/plain';
import { isCi, defaultCacheFolder } from './machine';
import type { Options } from './option';

/** How the run as a whole is carried out. */
export const execution = {
  maxWorkers: {
    kind: workerCount,
    scope: 'run',
    aliases: ['w'],
    default: '100%',
    about: 'How many test files run at once: a count, or a share of the cores.',
    details:
      "In one of several `projects`, it limits that project's files and no others: with `1`, database tests take turns while the rest run side by side. Flags do not raise that limit.",
  },
  runInBand: {
    kind: boolean,
    scope: 'run',
    only: 'flag',
    aliases: ['i'],
    default: false,
    about: 'Run every file in the main process, as a debugger needs.',
  },
  workerThreads: {
    kind: boolean,
    scope: 'run',
    default: false,
    inert: true,
    about:
      'No effect: workers are always child processes, so that a crash cannot take the run with it.',
  },
  workerIdleMemoryLimit: {
    kind: memorySize,
    scope: 'run',
    about: 'Replace a worker that holds more memory than this after a file.',
    details:
      "A number above 1 counts bytes. A number up to 1, or a percentage, is a share of the machine's memory. The units are `K`, `KB`, `KiB`, `M`, `MB`, `MiB`, `G`, `GB` and `GiB`.",
  },
  workerGracefulExitTimeout: {
    kind: numberFrom(0),
    scope: 'run',
    default: 500,
    about: 'The milliseconds that a worker gets to exit before it is killed.',
  },
  hangFactor: {
    kind: numberFrom(0),
    scope: 'run',
    default: 12,
    beyondJest: true,
    about: "Stop a worker that stays blocked for this many times its test's timeout; 0 never does.",
    details:
      'It is off under a debugger. With `--runInBand` there is no worker to stop, so the run ends there, though not before 5 s.',
  },
  realTime: {
    kind: boolean,
    scope: 'project',
    default: false,
    beyondJest: true,
    about: 'Wait for timers in real time, instead of skipping the time in which a file is idle.',
    details: 'For one file, put `@real-time` in its docblock. See [waiting](waiting.md).',
  },
  bail: {
    kind: failureCount,
    scope: 'run',
    aliases: ['b'],
    default: 0,
    about: 'Start no more files once this many tests have failed; `true` means 1.',
  },
  retry: {
    kind: integer(0),
    scope: 'both',
    beyondJest: true,
    about: 'Run a failed test again, up to this many times. One that then passes is called flaky.',
    details: 'A file that calls `jest.retryTimes` goes by that instead.',
  },
  failOnFlakyTests: {
    kind: boolean,
    scope: 'run',
    beyondJest: true,
    about: 'Fail a test that passed only on a retry.',
  },
  forbidOnly: {
    kind: boolean,
    scope: 'run',
    beyondJest: true,
    about: 'Fail a file that focuses a test or block with `.only`, `fit` or `fdescribe`.',
  },
  bailTests: {
    kind: integer(0),
    scope: 'run',
    beyondJest: true,
    about: 'Start no more tests, even within a file, once this many have failed; 0 never stops.',
    details:
      "A test counts when it has no retry left. The hooks that clean up still run. Files that run side by side learn of each other's failures only as they start, so a few more tests may fail.",
  },
  ci: {
    kind: boolean,
    scope: 'run',
    default: isCi,
    defaultText: 'whether the environment is that of a CI service',
    about: 'Fail on a missing snapshot instead of writing it.',
  },
  globalSetup: {
    kind: moduleName,
    scope: 'both',
    about: 'A module whose function runs once, before the first test file.',
  },
  globalTeardown: {
    kind: moduleName,
    scope: 'both',
    about: 'A module whose function runs once, after the last test file.',
  },
  testSequencer: {
    kind: sequencer,
    scope: 'run',
    defaultText: 'earlier failures first, then the slowest files',
    about: 'A class whose `sort` and `shard` methods order and split the test files.',
  },
  testFailureExitCode: {
    kind: integer(0, 255),
    scope: 'run',
    default: 1,
    about: 'The exit code when a test fails.',
  },
  forceExit: {
    kind: boolean,
    scope: 'run',
    default: false,
    about: 'Exit as soon as the results are out, whatever is still open.',
  },
  detectOpenHandles: {
    kind: boolean,
    scope: 'both',
    default: false,
    about: 'Show the line that opened each server, socket or timer left open.',
  },
  openHandlesTimeout: {
    kind: numberFrom(0),
    scope: 'both',
    default: 1000,
    about: 'The milliseconds that the main process waits after the run for what is still open.',
    details: 'It then names that and exits. With 0, it waits for a second and names nothing.',
  },
  detectLeaks: {
    kind: boolean,
    scope: 'both',
    default: false,
    about: 'Fail a test file whose global object cannot be garbage-collected.',
  },
  bisect: {
    kind: boolean,
    scope: 'run',
    only: 'flag',
    default: false,
    beyondJest: true,
    about:
      'For a test that fails in its file but passes alone, find the earlier tests that break it.',
  },
  repeat: {
    kind: integer(1),
    scope: 'run',
    only: 'flag',
    beyondJest: true,
    about: 'Run each file this many times, to tell flaky tests from steady failures.',
  },
  cache: {
    kind: boolean,
    scope: 'project',
    default: true,
    about: 'Keep transformed code on disk between runs.',
  },
  cacheDirectory: {
    kind: path,
    scope: 'project',
    default: defaultCacheFolder,
    defaultText: "`quipt` in the user's own cache folder",
    about: 'Where the caches live.',
  },
  runner: {
    kind: runner,
    scope: 'project',
    about: "A class on Jest's runner API that runs the files; a name may leave out `jest-runner-`.",
    details:
      "A subclass of `jest-runner` still runs its files on Quipt's workers. See [custom runners](../packages/custom-runner/README.md).",
  },
  runnerOptions: {
    kind: object,
    scope: 'project',
    only: 'file',
    about:
      "The third argument of the runner's constructor, unless `runner` has options of its own.",
  },
  testRunner: {
    kind: onlyBuiltin('jest-circus', 'Remove the option to run the tests as jest-circus would.'),
    about: 'Only `jest-circus/runner` is accepted: jasmine2 and custom test runners are refused.',
  },
  runtime: {
    kind: onlyBuiltin('jest-runtime', 'Use a transformer, an environment or module mocks instead.'),
    only: 'file',
    about:
      "Only `jest-runtime` is accepted: a custom runtime builds on Jest's internals and is refused.",
  },
} satisfies Options;
