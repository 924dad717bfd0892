import type { Cost, FileResult, Phase } from '@quipt/protocol';
import { Costs } from './costs';
import { pathName } from './names';
import { noPhases, PHASES } from './phases';

export interface ProfiledFile {
  /** From the root, with forward slashes. */
  path: string;
  time: number;
  phases: Record<Phase, number>;
}

/** Where a run's time went, in real milliseconds. Each list is in falling order. */
export interface RunProfile {
  /** Summed over all files, so with several workers they exceed the run's own time. */
  phases: Record<Phase, number>;
  files: ProfiledFile[];
  imports: Cost[];
  tests: (Cost & { path: string })[];
  hooks: Cost[];
  /** The waiting that was skipped, which no phase includes. */
  skipped: number;
  /** Why the rest was not. Each counts the files that had this reason. */
  waits: Cost[];
  /** Files that crashed, or ran where no profile is taken. */
  unprofiled: number;
}

type Profiled = Pick<FileResult, 'testFilePath' | 'profile' | 'waiting'>;

const costliest = <Item extends { time: number }>(items: Item[], limit: number): Item[] =>
  items.sort((a, b) => b.time - a.time).slice(0, limit);

function addUp(costs: Cost[], limit: number): Cost[] {
  const sums = new Costs<string>();
  for (const cost of costs) sums.add(cost.name, cost);
  return sums.costliest(limit, String);
}

const waitsOf = ({ waiting }: Profiled): Cost[] =>
  waiting?.reasons.map(({ reason, ms }) => ({ name: reason, time: ms, waiting: ms, count: 1 })) ??
  [];

/** Adds up the profiles of a run's files. Gives nothing if none of them has one. */
export function summarizeProfiles(
  results: readonly Profiled[],
  { rootDir, limit = 10 }: { rootDir: string; limit?: number },
): RunProfile | undefined {
  const profiles = results.flatMap(({ testFilePath, profile }) =>
    profile ? [{ ...profile, path: pathName(rootDir, testFilePath) }] : [],
  );
  if (profiles.length === 0) return undefined;

  const total = noPhases();
  const files = profiles.map(({ path, phases }) => {
    for (const phase of PHASES) total[phase] += phases[phase];
    return { path, phases, time: PHASES.reduce((sum, phase) => sum + phases[phase], 0) };
  });
  const tests = profiles.flatMap(({ path, tests }) => tests.map((test) => ({ ...test, path })));
  return {
    phases: total,
    files: costliest(files, limit),
    imports: addUp(
      profiles.flatMap(({ imports }) => imports),
      limit,
    ),
    tests: costliest(tests, limit),
    hooks: addUp(
      profiles.flatMap(({ hooks }) => hooks),
      limit,
    ),
    skipped: results.reduce((sum, { waiting }) => sum + (waiting?.skipped ?? 0), 0),
    waits: addUp(results.flatMap(waitsOf), limit),
    unprofiled: results.length - profiles.length,
  };
}
