import type { Reporter, TestFile } from '@quipt/protocol';
import { execute, type Execution } from '../run/execute';
import { messageStream } from '../run/publish';
import { Report } from '../run/report';
import { bisect, type Finding } from './bisect';
import { mergeRounds } from './rounds';

/** Runs every file once more, out of the reporters' sight. */
async function runRound(execution: Execution, seed: number, isFirst: boolean): Promise<Finding[]> {
  const { files, setup } = execution;
  const findings: Finding[] = [];
  const collector: Reporter = {
    onTestFileResult: (file, result) => void findings.push({ file, result: { ...result }, seed }),
  };
  const updateSnapshot = isFirst ? setup.globalConfig.updateSnapshot : 'none';
  const globalConfig = { ...setup.globalConfig, reuse: false, seed, updateSnapshot };
  // A rescue counts as one in the rates, and is judged when the rounds are put together.
  const report = new Report(
    [collector],
    files,
    { ...globalConfig, failOnFlakyTests: false },
    Date.now(),
  );
  await execute({ ...execution, setup: { ...setup, globalConfig }, report });
  return findings;
}

/**
 * Takes the place of `execute` for `--repeat` and `--bisect`. Reporters get one result per file.
 * Returns the step that says what was found, to be taken after their summary.
 */
export async function executeToDiagnose(
  execution: Execution,
  configFlags: string[] = [],
): Promise<() => Promise<void>> {
  const { setup, report, signal } = execution;
  const { repeat = 1, seed } = setup.globalConfig;
  const roundsByFile = new Map<TestFile, [Finding, ...Finding[]]>();
  for (let round = 0; round < repeat && !signal.aborted; round++) {
    if (repeat > 1 && process.stderr.isTTY) process.stderr.write(`Run ${round + 1} of ${repeat}\n`);
    for (const finding of await runRound(execution, (seed + round) | 0, round === 0)) {
      if (!roundsByFile.get(finding.file)?.push(finding)) roundsByFile.set(finding.file, [finding]);
    }
  }

  const outcomes = [...roundsByFile.values()].map(mergeRounds);
  const findings = outcomes.map(({ merged }) => merged);
  for (const { file, result } of findings) report.replay(file, result);
  for (const file of execution.files) {
    if (file.context.config.runner && !roundsByFile.has(file)) report.fileLeftOut(file);
  }

  return async () => {
    const say = (line: string): unknown => messageStream(setup.globalConfig).write(`${line}\n`);
    const rates = outcomes.flatMap(({ lines }) => lines);
    if (repeat > 1 && !signal.aborted) {
      say(rates.length > 0 ? `\n${rates.join('\n')}` : `\nNo test failed in ${repeat} runs.`);
    }
    if (!setup.globalConfig.bisect) return;
    for await (const line of bisect(findings, execution, configFlags)) say(line);
  };
}
