import { basename, join } from 'node:path';
import { formatArguments, type Arguments, type LoadedConfig } from '@quipt/config';
import { describeTransformers } from '@quipt/project-transformer';
import { findJest } from './find-jest';
import { runForReport } from './run-for-report';
import { differingVerdicts } from './verdicts';

/** These would write snapshots, never end, or take the report away. */
const WITHHELD = [
  'compareWithJest',
  'updateSnapshot',
  'ci',
  'json',
  'outputFile',
  'watch',
  'watchAll',
  'reuse',
];

function optionsTreatedDifferently({
  projects,
  configFiles,
  inertOptions,
}: LoadedConfig): string[] {
  const standIns = projects
    .flatMap(describeTransformers)
    .filter(({ chosen }) => chosen === 'builtin')
    .map(
      ({ pattern, reason }) =>
        `transform "${pattern}": the built-in transformer stands in. ${reason}`,
    );
  const unread = configFiles
    .filter((path) => basename(path).startsWith('quipt.config.'))
    .map((path) => `${path}: Jest reads this file only if --config names it.`);
  return [...new Set([...standIns, ...inertOptions, ...unread])];
}

const section = (title: string, lines: string[]): string =>
  lines.length === 0 ? '' : `${title}\n${lines.map((line) => `  ${line}\n`).join('')}\n`;

/** Runs the project under its Jest and under Quipt, prints how they differ, and says if they agree. */
export async function compareWithJest(
  args: Partial<Arguments>,
  config: LoadedConfig,
  options: { cwd: string; signal: AbortSignal },
): Promise<boolean> {
  const jestCommand = findJest(options.cwd, config);
  const shared = Object.fromEntries(
    Object.entries(args).filter(([name]) => !WITHHELD.includes(name)),
  );
  // The same seed, and no waiting for handles that a test left open.
  Object.assign(
    shared,
    { forceExit: true },
    config.globalConfig.randomize && { seed: config.globalConfig.seed },
  );

  process.stderr.write('Running Jest…\n');
  const jest = await runForReport(
    'Jest',
    [...jestCommand, ...formatArguments(shared, 'jest')],
    options,
  );
  process.stderr.write('Running Quipt…\n');
  const ownScript = join(__dirname, 'main.js');
  const quipt = await runForReport(
    'Quipt',
    [ownScript, ...formatArguments(shared, 'quipt')],
    options,
  );

  const differences = differingVerdicts(jest, quipt, options.cwd);
  const ratio = (jest.seconds / quipt.seconds).toFixed(1);
  const verdict =
    differences.length === 0
      ? `Jest and Quipt agree on all ${jest.report.numTotalTests} tests.`
      : `Jest and Quipt differ on ${differences.length} ${differences.length === 1 ? 'verdict' : 'verdicts'}.`;
  process.stdout.write(
    `\n${section('Options that Quipt treats differently', optionsTreatedDifferently(config))}` +
      section('Verdicts that differ', differences) +
      `Jest ${jest.seconds.toFixed(2)} s, Quipt ${quipt.seconds.toFixed(2)} s (${ratio}x)\n${verdict}\n`,
  );
  return differences.length === 0;
}
