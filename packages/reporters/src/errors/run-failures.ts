import type { RunFailure, RunResult } from '@quipt/protocol';
import { textOf } from './format-failures';

/** Every reason for a red run that belongs to no test file. */
export function failuresOfRun({
  runExecError,
  runFailures = [],
}: RunResult): Omit<RunFailure, 'kind'>[] {
  if (!runExecError) return runFailures;
  return [{ title: 'The run failed', message: textOf(runExecError) }, ...runFailures];
}
