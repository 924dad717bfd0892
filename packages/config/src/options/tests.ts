import { environment, moduleName, moduleNames, prettier } from '../kinds/modules';
import { boolean, integer, numberFrom, object, strings } from '../kinds/plain';
import { fakeTimers, snapshotFormat } from '../kinds/structures';
import type { Options } from './option';

const projectSwitch = { kind: boolean, scope: 'project', default: false } as const;

/** What a test finds around it. */
export const tests = {
  testEnvironment: {
    kind: environment,
    scope: 'project',
    aliases: ['env'],
    default: 'node',
    about: 'The global object that tests run in.',
    details:
      'A `@jest-environment` docblock overrides it for one file. A package name may leave out `jest-environment-`. `jsdom` needs the `jsdom` package in your project, and [`browser`](browser.md) needs `playwright-core`.',
  },
  headed: {
    kind: boolean,
    scope: 'run',
    only: 'flag',
    default: false,
    beyondJest: true,
    about: 'Show the browser in which tests run, one file at a time and with source maps.',
  },
  testEnvironmentOptions: {
    kind: object,
    scope: 'project',
    default: {},
    about: 'Options for the environment, such as `url` or `customExportConditions`.',
    details:
      "Under jsdom, `nodeGlobals: true` adds Node's `fetch`, `TextEncoder` and `structuredClone`.",
  },
  quickJsdom: {
    ...projectSwitch,
    default: true,
    about: 'Patch jsdom in memory, so that it gives the same answers sooner.',
    details: 'See [a quicker jsdom](jsdom.md#a-quicker-jsdom).',
  },
  setupFiles: {
    kind: moduleNames,
    scope: 'project',
    default: [],
    about: 'Modules to run before each test file, before `expect` and the hooks exist.',
  },
  setupFilesAfterEnv: {
    kind: moduleNames,
    scope: 'project',
    default: [],
    about: 'Modules to run before each test file, once `expect` and the hooks exist.',
  },
  globals: {
    kind: object,
    scope: 'project',
    default: {},
    about: 'Global variables for every test file, as JSON data.',
  },
  injectGlobals: {
    ...projectSwitch,
    default: true,
    about: 'Make `test`, `expect`, `jest` and the rest global, so that they need no import.',
  },
  sandboxInjectedGlobals: {
    kind: strings,
    scope: 'project',
    only: 'file',
    default: [],
    about:
      'Globals to pass to each module as local variables; globals are already quick to read here.',
  },
  testTimeout: {
    kind: numberFrom(0),
    scope: 'both',
    defaultText: '5000',
    about: 'The milliseconds that a test or hook may take.',
  },
  maxConcurrency: {
    kind: numberFrom(1),
    scope: 'run',
    default: 5,
    about: 'How many `test.concurrent` tests of a file run at once.',
  },
  randomize: {
    kind: boolean,
    scope: 'run',
    about: 'Shuffle the tests within each file, by the seed.',
  },
  seed: {
    kind: integer(-0x80000000, 0x7fffffff),
    scope: 'run',
    only: 'flag',
    default: () => Math.floor(2 ** 32 * Math.random() - 2 ** 31),
    defaultText: 'random',
    about: 'The seed of `--randomize` and `jest.getSeed()`.',
  },
  waitForUnhandledRejections: {
    kind: boolean,
    scope: 'both',
    default: false,
    about:
      'Give each test one more turn of the event loop, so that a late rejection is laid at the right door.',
  },
  errorOnDeprecated: {
    kind: boolean,
    scope: 'both',
    default: false,
    about: 'Fail a test that uses a matcher by a name that Jest 30 removed, such as `toBeCalled`.',
  },
  fakeTimers: {
    kind: fakeTimers,
    scope: 'project',
    only: 'file',
    default: { enableGlobally: false },
    about: 'The defaults of `jest.useFakeTimers()`; `enableGlobally` calls it for every file.',
  },
  fakeTimersByName: {
    kind: boolean,
    scope: 'project',
    only: 'file',
    beyondJest: true,
    defaultText: 'whether Quipt stands in for Jest 27, as under react-scripts',
    about: "Let `jest.useFakeTimers('legacy')` choose legacy timers, as it did before Jest 28.",
  },
  automock: { ...projectSwitch, about: 'Replace every imported module with an automatic mock.' },
  clearMocks: { ...projectSwitch, about: 'Call `jest.clearAllMocks()` before each test.' },
  resetMocks: { ...projectSwitch, about: 'Call `jest.resetAllMocks()` before each test.' },
  restoreMocks: { ...projectSwitch, about: 'Call `jest.restoreAllMocks()` before each test.' },
  resetModules: { ...projectSwitch, about: 'Call `jest.resetModules()` before each test.' },
} satisfies Options;

/** How snapshots are written and found. */
export const snapshots = {
  updateSnapshot: {
    kind: boolean,
    aliases: ['u'],
    only: 'flag',
    about: 'Rewrite the snapshots that fail, and remove obsolete ones.',
  },
  snapshotFormat: {
    kind: snapshotFormat,
    scope: 'both',
    only: 'file',
    default: { escapeString: false, printBasicPrototype: false },
    about: 'Options of `pretty-format` for snapshots, laid over the default.',
  },
  snapshotSerializers: {
    kind: moduleNames,
    scope: 'project',
    default: [],
    about: 'Plugins of `pretty-format` that print your own types.',
  },
  snapshotResolver: {
    kind: moduleName,
    scope: 'project',
    only: 'file',
    about: 'A module that maps between test files and snapshot files.',
  },
  prettierPath: {
    kind: prettier,
    scope: 'project',
    default: 'prettier',
    about: 'The Prettier that formats a file after an inline snapshot is written; `null` for none.',
  },
} satisfies Options;
