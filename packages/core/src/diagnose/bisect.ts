import type { FileResult, TestCaseResult, TestFile } from '@quipt/protocol';
import { FileRun } from '@quipt/results/internal';
import type { Execution } from '../run/execute';
import { commandFor, displayPath } from './command-line';
import { minimize } from './minimize';

/** A file's result, with the seed that it came about under. */
export interface Finding {
  file: TestFile;
  result: FileResult;
  seed: number;
}

type Runner = Pick<Execution, 'setup' | 'executors' | 'signal'>;

/** Runs some of a file's tests, by their place in its result. It writes no snapshots. */
async function probe(
  { file, seed }: Finding,
  only: number[],
  runner: Runner,
): Promise<TestCaseResult[]> {
  const { setup, executors, signal } = runner;
  let tests: TestCaseResult[] = [];
  const job = { path: file.path, project: setup.projects.indexOf(file.context.config), only };
  const run = new FileRun(file, job, { onFileEnd: (_, result) => (tests = result.testResults) });
  const globalConfig = {
    ...setup.globalConfig,
    seed,
    reuse: false,
    updateSnapshot: 'none' as const,
  };
  await executors.run([run], { setup: { ...setup, globalConfig, listLoadedFiles: false }, signal });
  return tests;
}

async function explain(
  finding: Finding,
  victim: number,
  runner: Runner,
  configFlags: string[],
): Promise<string> {
  const { file, result, seed } = finding;
  const nameOf = (index: number): string => result.testResults[index]?.fullName ?? '';
  const quoted = (index: number): string => `"${nameOf(index)}"`;
  const failsAfter = async (earlier: number[]): Promise<boolean> =>
    (await probe(finding, [...earlier, victim], runner))[victim]?.status === 'failed';

  if (await failsAfter([])) return `${quoted(victim)} fails on its own`;
  const earlier = result.testResults
    .slice(0, victim)
    .flatMap(({ status }, index) => (status === 'passed' || status === 'failed' ? index : []));
  if (earlier.length === 0 || !(await failsAfter(earlier))) {
    return `${quoted(victim)} passed when run again. --repeat tells how flaky it is`;
  }
  const culprits = await minimize(earlier, failsAfter);
  const names = [...culprits, victim].map(nameOf);
  const command = commandFor(file.path, names, { ...runner.setup.globalConfig, seed }, configFlags);
  return `${quoted(victim)} fails after ${culprits.map(quoted).join(' and ')}\n    ${command}`;
}

/** For each failed test, looks for the earlier tests of its file that make it fail. */
export async function* bisect(
  findings: Finding[],
  runner: Runner,
  configFlags: string[],
): AsyncGenerator<string> {
  for (const finding of findings.filter(({ result }) => result.numFailingTests > 0)) {
    yield `\nBisecting ${displayPath(finding.file.path)}`;
    for (const [index, { status }] of finding.result.testResults.entries()) {
      if (status !== 'failed') continue;
      const line = await explain(finding, index, runner, configFlags);
      if (runner.signal.aborted) return;
      yield `  ${line}`;
    }
  }
}
