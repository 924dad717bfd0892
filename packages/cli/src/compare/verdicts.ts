import { relative } from 'node:path';
import type { JsonReport } from '@quipt/reporters';

export interface Outcome {
  exitCode: number | null;
  report: JsonReport;
}

const SNAPSHOT_COUNTS = ['matched', 'unmatched', 'unchecked'] as const;

/** Every verdict of a run by name. Repeated names are numbered, so that none hides another. */
function verdictsOf({ exitCode, report }: Outcome, cwd: string): Map<string, string> {
  const byName = new Map<string, string[]>();
  const add = (name: string, verdict: string): unknown =>
    byName.get(name)?.push(verdict) ?? byName.set(name, [verdict]);
  for (const file of report.testResults) {
    const path = relative(cwd, file.name);
    add(path, file.status);
    for (const test of file.assertionResults) add(`${path} › ${test.fullName}`, test.status);
  }
  for (const count of SNAPSHOT_COUNTS) add(`${count} snapshots`, String(report.snapshot[count]));
  add('exit code', String(exitCode));
  // Sorted, since the projects that share a file finish in any order.
  return new Map(
    [...byName].flatMap(([name, verdicts]) =>
      verdicts
        .sort()
        .map((verdict, index) => [index ? `${name} #${index + 1}` : name, verdict] as const),
    ),
  );
}

/** A line for each file, test or total on which the two runs disagree. */
export function differingVerdicts(jest: Outcome, quipt: Outcome, cwd: string): string[] {
  const [theirs, ours] = [verdictsOf(jest, cwd), verdictsOf(quipt, cwd)];
  return [...new Set([...theirs.keys(), ...ours.keys()])]
    .filter((name) => theirs.get(name) !== ours.get(name))
    .map(
      (name) =>
        `${name}: Jest ${theirs.get(name) ?? 'absent'}, Quipt ${ours.get(name) ?? 'absent'}`,
    );
}
