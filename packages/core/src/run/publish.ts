import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { UsageError, type GlobalConfig, type RunResult } from '@quipt/protocol';
import { toJsonReport } from '@quipt/reporters';
import { waitFor } from '@quipt/stalls';
import { loadUserModule } from '../user-module';

/** The stream for what is neither a report nor a test's own output. */
export const messageStream = ({ json, useStderr }: GlobalConfig): NodeJS.WriteStream =>
  json || useStderr ? process.stderr : process.stdout;

/** Writes what a program reads: to `outputFile` if there is one, else to stdout. */
export function writeOutput(text: string, { outputFile }: GlobalConfig): string | undefined {
  if (outputFile === undefined) {
    process.stdout.write(`${text}\n`);
    return undefined;
  }
  const path = resolve(outputFile);
  try {
    mkdirSync(dirname(path), { recursive: true });
    // Not by rename: this may be a device or a pipe, such as /dev/stdout.
    writeFileSync(path, `${text}\n`);
  } catch (error) {
    throw new UsageError(`Cannot write --outputFile ${path}: ${(error as Error).message}`);
  }
  return path;
}

function stringify(report: unknown): string {
  try {
    return JSON.stringify(report);
  } catch {
    return JSON.stringify(report, (_key, value: unknown) =>
      typeof value === 'bigint' ? `${value}n` : value,
    );
  }
}

/** Passes a run's result through `testResultsProcessor`, and writes it out for `--json`. */
export async function publish(run: RunResult, config: GlobalConfig): Promise<RunResult> {
  let result = run;
  if (config.testResultsProcessor !== undefined) {
    type Processor = (result: RunResult) => RunResult | undefined | Promise<RunResult | undefined>;
    const process = await loadUserModule<Processor>(config.testResultsProcessor);
    result =
      (await waitFor(`testResultsProcessor ${config.testResultsProcessor}`, () => process(run))) ??
      run;
  }
  if (config.json) {
    const path = writeOutput(stringify(toJsonReport(result)), config);
    if (path) messageStream(config).write(`Test results written to: ${relative('.', path)}\n`);
  }
  return result;
}
