import type { GlobalConfig, Reporter, ReporterContext, RunResult, TestFile } from '@quipt/protocol';
import { formatCollectedTests } from '@quipt/reporters';
import { emptyRunResult } from '@quipt/results/internal';
import { orderFiles, updateTimings } from '@quipt/scheduler/internal';
import { waitFor } from '@quipt/stalls';
import type { CheckerPool } from '@quipt/typecheck/internal';
import { explainNoTests, mayFindNothing } from '../discovery/no-tests';
import { sourcesOf, type ProjectFiles } from '../discovery/project-files';
import { selectFiles, type GraphOf } from '../discovery/select-files';
import type { Executors } from '../executors';
import { createSequencer } from './create-sequencer';
import { execute } from './execute';
import { withGlobalHooks } from './global-hooks';
import { inHostIfJestWould } from './host-globals';
import { sweepSnapshotFiles } from './obsolete-snapshots';
import { messageStream, publish, writeOutput } from './publish';
import { Report } from './report';
import { createReporters } from './reporters';
import { TypeErrors } from './type-errors';

export interface RunOptions {
  /** Replaces the session's options for this run. */
  globalConfig?: GlobalConfig;
  /** Ends the run early. It still reports what finished. */
  signal?: AbortSignal;
  /** Passed on to reporters. */
  context?: Partial<ReporterContext>;
  /** Hears of the run before the reporters do. */
  observer?: Reporter;
  /** Narrows the selected files. */
  filter?: (file: TestFile) => boolean | Promise<boolean>;
  /** The flags that find the config, for commands that the run suggests. */
  configFlags?: string[];
  /** Files that start before all others. */
  first?: ReadonlySet<string>;
  /** No run will follow, so workers need not stay warm. */
  isLast?: boolean;
}

/** What outlasts a run. */
export interface Workspace {
  projects: ProjectFiles[];
  graphOf: GraphOf;
  checkers: () => CheckerPool;
  executors: Executors;
}

const resultWithoutTests = (success: boolean): RunResult => ({
  ...emptyRunResult(0, Date.now()),
  success,
});

function listTests(files: TestFile[], config: GlobalConfig): RunResult {
  const paths = [...new Set(files.map(({ path }) => path))];
  writeOutput(config.json ? JSON.stringify(paths) : paths.join('\n'), config);
  return resultWithoutTests(true);
}

/** As in Jest, a lone file is shown test by test. */
const verboseIfAlone = (config: GlobalConfig, files: TestFile[]): GlobalConfig =>
  files.length === 1 && !config.silent && config.verbose === undefined && !config.shard
    ? { ...config, verbose: true }
    : config;

async function narrow<T>(items: T[], keep?: (item: T) => boolean | Promise<boolean>): Promise<T[]> {
  if (!keep) return items;
  const kept = await Promise.all(items.map(async (item) => keep(item)));
  return items.filter((_, index) => kept[index]);
}

/** One run, step by step: select, order, set up, execute, report, tear down, publish. */
export async function runTests(
  { projects, graphOf, checkers, executors }: Workspace,
  options: RunOptions & { globalConfig: GlobalConfig },
): Promise<RunResult> {
  const { first, signal = new AbortController().signal } = options;
  const startTime = Date.now();
  const selection = await selectFiles(projects, options.globalConfig, graphOf);
  const selected = await narrow(selection.files, options.filter);
  const sequencer = await createSequencer(selected, options.globalConfig);
  const files = await waitFor('the test sequencer', () =>
    orderFiles(selected, sequencer, options.globalConfig),
  );
  if (first) files.sort((a, b) => Number(first.has(b.path)) - Number(first.has(a.path)));
  const config = verboseIfAlone(options.globalConfig, files);

  if (config.listTests) return listTests(files, config);
  // A shard may be empty when there are more shards than files. It still owes the merge a report.
  if (files.length === 0 && !(config.shard && selected.length > 0)) {
    messageStream(config).write(`${explainNoTests(projects, config)}\n`);
    if (!mayFindNothing(config)) return resultWithoutTests(false);
  }

  const { changedFiles, relatedSources } = selection;
  const busy = projects.filter(({ context }) => files.some((file) => file.context === context));
  const hooks = { globalConfig: config, projects: busy.map((project) => project.config) };
  const typeErrors = new TypeErrors(hooks, checkers);
  let conclude: Report['conclude'] | undefined;
  const running = withGlobalHooks(hooks, async ({ hasLeftGlobals, provided }) => {
    const reporters = config.collectTests
      ? []
      : await createReporters(config, {
          firstRun: false,
          previousSuccess: true,
          changedFiles,
          sourcesRelatedToTestsInChangedFiles: relatedSources,
          unshardedFiles: config.shard && selected.map(({ path }) => path),
          listFiles: (each) => sourcesOf(each, projects),
          ...options.context,
        });
    if (options.observer) reporters.unshift(options.observer);
    const report = new Report(reporters, files, config, startTime);
    conclude = (...thrown) => report.conclude(...thrown);
    const setup = {
      globalConfig: hasLeftGlobals ? inHostIfJestWould(config, files.length) : config,
      projects: projects.map((project) => project.config),
      provided,
      changedFiles: changedFiles && [...changedFiles],
      relatedSources: relatedSources && [...relatedSources],
    };
    await report.start();
    const execution = { files, setup, executors, report, signal, typeErrors };
    let diagnose;
    if (config.bisect || config.repeat !== undefined) {
      const { executeToDiagnose } = await import('../diagnose/diagnose');
      diagnose = await executeToDiagnose(execution, options.configFlags);
    } else {
      await execute({ ...execution, isLast: options.isLast });
    }
    await report.finish(async (whole) => {
      whole.wasInterrupted = signal.aborted;
      if (report.isWhole && !signal.aborted) await sweepSnapshotFiles(busy, config, whole.snapshot);
    });
    await diagnose?.();
    return report.result;
  });
  const result = await typeErrors.until(running).catch(async (error: unknown) => {
    await conclude?.(error);
    throw error;
  });
  await conclude?.();

  if (config.collectTests) {
    if (!config.json) process.stdout.write(formatCollectedTests(result));
  } else {
    sequencer.cacheResults?.(files, result);
    // A shard never writes timings: the shards after it have to read the same ones.
    if (config.timings !== undefined && !config.shard) {
      updateTimings(config.timings, config.rootDir, result.testResults);
    }
  }
  return publish(result, config);
}
