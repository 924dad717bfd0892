import { inspect } from 'node:util';
import { BUILD_ID } from '@quipt/build';
import { DiskView } from '@quipt/inputs';
import { digest, portableDigest } from '@quipt/protocol';
import type { GlobalConfig, ProjectConfig, WorkerSetup } from '@quipt/protocol';

/** What all files of a project depend on: fingerprints, by the name that `--why` gives them. */
export type Settings = Record<string, string>;

export type RunSetup = Omit<WorkerSetup, 'listLoadedFiles'>;

/** Options that choose, schedule or report files. Any other is taken to bear on verdicts. */
const IRRELEVANT = new Set<keyof GlobalConfig | keyof ProjectConfig>([
  ...(['bail', 'changedFilesWithAncestor', 'changedSince', 'filter', 'findRelatedTests'] as const),
  ...(['lastCommit', 'nonFlagArgs', 'onlyChanged', 'onlyFailures', 'passWithNoTests'] as const),
  ...(['projects', 'runTestsByPath', 'shard', 'skipFilter', 'testPathPatterns'] as const),
  ...([
    'bailTests',
    'forceExit',
    'maxWorkers',
    'testSequencer',
    'timings',
    'workerIdleMemoryLimit',
  ] as const),
  ...(['coverageDirectory', 'coverageReporters', 'coverageThreshold', 'displayName'] as const),
  ...(['json', 'notify', 'notifyMode', 'outputFile', 'reporters', 'showSeed'] as const),
  ...(['slowTestThreshold', 'testFailureExitCode', 'testResultsProcessor', 'useStderr'] as const),
  ...(['cacheDirectory', 'id', 'reuse', 'seed', 'verbose', 'watchPlugins', 'why'] as const),
]);

/** The variables that Node, its libraries and Quipt read where no test can be seen doing so. */
const AMBIENT =
  /^(?:NODE_|QUIPT_(?!WORKER_ID)|LC_|ICU_|OPENSSL_|(?:TZ|LANG|LANGUAGE|FORCE_COLOR|NO_COLOR)$)/;

const WHOLE = { depth: null, maxArrayLength: null, maxStringLength: null, breakLength: Infinity };

/** Unlike JSON, this keeps regular expressions, maps and the rest apart. */
const spell = (value: unknown): string => inspect(value, WHOLE);

/** Asking `Intl` takes tens of milliseconds, and on Linux variables and one file decide. */
const zoneAndLocale = (): string =>
  process.platform === 'linux'
    ? new DiskView().fact('file', '/etc/localtime')[2]
    : digest(spell(new Intl.DateTimeFormat().resolvedOptions()));

/** The settings that come from outside the config. */
export function machineSettings(checkout: string): Settings {
  const { arch, env, execArgv, platform, stdout, versions } = process;
  const hasColors = stdout.isTTY && stdout.hasColors();
  const settings: Settings = {
    'the version of Quipt': BUILD_ID,
    'the version of Node': digest(JSON.stringify(versions)),
    "Node's flags": portableDigest(execArgv.join('\0'), checkout),
    'the platform': `${platform} ${arch}`,
    'the time zone or locale': zoneAndLocale(),
    // Failure messages have colours then, and a test may look at one.
    'the support for colours': String(hasColors),
  };
  for (const name of Object.keys(env).filter((each) => AMBIENT.test(each))) {
    settings[`the environment variable ${name}`] = portableDigest(`${name}=${env[name]}`, checkout);
  }
  return settings;
}

/** The settings that come from the config and the flags. */
export function optionSettings(setup: RunSetup, config: ProjectConfig, checkout: string): Settings {
  const { globalConfig, changedFiles, relatedSources } = setup;
  const [run, project] = [globalConfig, config].map((each) => new Map(Object.entries(each)));
  const irrelevant: Set<string> = IRRELEVANT;
  // Patterns hold `<rootDir>` with escapes.
  const escaped = spell(checkout.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')).slice(1, -1);
  const fingerprint = (value: unknown): string =>
    portableDigest(spell(value).replaceAll(escaped, checkout), checkout);

  const settings: Settings = {};
  for (const name of Object.keys({ ...globalConfig, ...config })) {
    const values: unknown[] = [run?.get(name), project?.get(name)];
    if (!irrelevant.has(name)) settings[`the option ${name}`] = fingerprint(values);
  }
  for (const [key, packed] of Object.entries(setup.provided?.[config.id] ?? {})) {
    settings[`the provided value ${key}`] = fingerprint(packed);
  }
  if (globalConfig.randomize) settings['the seed'] = String(globalConfig.seed);
  if (globalConfig.collectCoverage) {
    settings['the set of files to cover'] = fingerprint([changedFiles, relatedSources]);
  }
  return settings;
}

/** Why no file of a project can be reused in this run, if that is so. */
export function runObstacle(global: GlobalConfig, config: ProjectConfig): string | undefined {
  const flags = [
    'bisect',
    'collectTests',
    'logHeapUsage',
    'profile',
    'repeat',
    'watch',
    'watchAll',
  ] as const;
  const flag =
    flags.find((name) => global[name]) ??
    (['detectLeaks', 'detectOpenHandles'] as const).find((name) => config[name]);
  if (flag) return `--${flag} runs every file`;
  if (global.testNamePattern) return 'its tests are filtered by --testNamePattern';
  if (!config.cache) return 'the cache is off';
  const nodeFlags = [...process.execArgv, process.env.NODE_OPTIONS].join(' ');
  if (/(?:^|\s)(?:-r|--require|--import|--(?:experimental-)?loader)\b/.test(nodeFlags)) {
    return 'Node is told to preload a module, whose effects cannot be followed';
  }
  // Only in one process can the host hand a test live values.
  if (!global.runInBand) return undefined;
  if (global.globalSetup ?? config.globalSetup)
    return 'with --runInBand, globalSetup can leave globals';
  return /\[(?:class|\w*Function)\b/.test(spell([config.globals, config.testEnvironmentOptions]))
    ? 'with --runInBand, the config hands functions to tests'
    : undefined;
}
