import { isString, type Kind } from '../kinds/kind';
import { moduleName, reporters, watchPlugins } from '../kinds/modules';
import { patterns, typedPath } from '../kinds/paths';
import { boolean, numberFrom, oneOf } from '../kinds/plain';
import { absolutePath } from '../kinds/root-dir';
import { displayName } from '../kinds/structures';
import type { Options } from './option';

const runSwitch = { kind: boolean, scope: 'run', default: false } as const;

const blobFolder: Kind<boolean | string> = {
  label: 'path',
  syntax: 'optional',
  example: 'reports',
  accepts: (value) => typeof value === 'boolean' || isString(value),
  settle(value, context) {
    if (isString(value)) return typedPath.settle?.(value, context);
    return value ? absolutePath('.quipt/blobs', context.rootDir) : undefined;
  },
};

const silence: Kind<boolean | 'passed-only'> = {
  label: 'boolean | "passed-only"',
  syntax: 'switch',
  example: '"passed-only"',
  accepts: (value) => typeof value === 'boolean' || value === 'passed-only',
};

/** What is printed and written. */
export const output = {
  reporters: {
    kind: reporters,
    scope: 'run',
    defaultText: '`["default"]`',
    about: 'The reporters to use in place of the default.',
    details:
      "Built in are `default`, `verbose`, `summary`, `github-actions`, `junit`, `html` and `blob`. Any other name is a module that exports a class on Jest's reporter API.",
  },
  verbose: {
    kind: boolean,
    scope: 'both',
    defaultText: 'whether only one file runs',
    about: 'List every test, not only every file.',
  },
  silent: {
    kind: silence,
    scope: 'both',
    about: "Hide the tests' console output; with `passed-only`, keep that of tests that fail.",
    details:
      'With `passed-only`, what is logged outside any test is shown if anything in its file fails.',
  },
  expand: { ...runSwitch, aliases: ['e'], about: 'Show whole diffs, with their unchanged lines.' },
  noStackTrace: { ...runSwitch, about: 'Leave stack traces out of failures.' },
  color: {
    kind: boolean,
    only: 'flag',
    aliases: ['colors'],
    defaultText: 'whether the output is a terminal',
    about: 'Colour the output.',
  },
  displayName: {
    kind: displayName,
    scope: 'project',
    only: 'file',
    about: "The project's label beside each of its files, and its name for `--selectProjects`.",
  },
  slowTestThreshold: {
    kind: numberFrom(0),
    scope: 'project',
    only: 'file',
    default: 5,
    about: 'The seconds after which a file is marked as slow.',
  },
  showSeed: { kind: boolean, scope: 'run', about: 'Print the seed in the summary.' },
  logHeapUsage: { ...runSwitch, about: "Print the worker's heap size after each file." },
  profile: {
    ...runSwitch,
    about: 'Tell where the time went: by phase, and the costliest files, imports, tests and hooks.',
  },
  json: {
    ...runSwitch,
    only: 'flag',
    about: 'Print the results as JSON on stdout, and all else on stderr.',
  },
  outputFile: {
    kind: typedPath,
    scope: 'run',
    about: 'Write the JSON of `--json` to this file instead.',
  },
  testLocationInResults: {
    kind: boolean,
    scope: 'project',
    default: false,
    about: "Add each test's line and column to its result.",
  },
  useStderr: { ...runSwitch, about: 'Send all output to stderr.' },
  testResultsProcessor: {
    kind: moduleName,
    scope: 'run',
    about: 'A module whose function takes the final results and returns them, changed or not.',
  },
  mergeReports: {
    kind: blobFolder,
    scope: 'run',
    only: 'flag',
    beyondJest: true,
    about:
      'Replay the blob reports in this folder as one run; without a path, those in `<rootDir>/.quipt/blobs`.',
  },
  notify: {
    ...runSwitch,
    about: 'Show the verdict as a desktop notification, through your `node-notifier` package.',
  },
  notifyMode: {
    kind: oneOf('always', 'failure', 'success', 'change', 'success-change', 'failure-change'),
    scope: 'run',
    default: 'failure-change',
    about: 'Which runs get a notification.',
  },
} satisfies Options;

/** Running again when files change. */
export const watching = {
  watch: { ...runSwitch, about: 'Keep running the tests that depend on uncommitted changes.' },
  watchAll: { ...runSwitch, about: 'Keep running all tests when a file changes.' },
  watchPathIgnorePatterns: {
    kind: patterns,
    scope: 'project',
    default: [],
    about: 'Patterns of paths whose changes start no run.',
  },
  watchPlugins: {
    kind: watchPlugins,
    scope: 'run',
    only: 'file',
    about: "Plugins on Jest's watch API; a name may leave out `jest-watch-`.",
  },
  watchman: {
    kind: boolean,
    inert: true,
    about: "No effect: Quipt uses the system's own file events.",
  },
} satisfies Options;
