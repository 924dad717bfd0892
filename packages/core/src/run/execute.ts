import type {
  ConsoleEntry,
  GlobalConfig,
  ProjectConfig,
  TestFile,
  WorkerSetup,
} from '@quipt/protocol';
import { formatConsoleEntries } from '@quipt/reporters';
import { FileRun, type FileListener } from '@quipt/results/internal';
import type { Reuse } from '@quipt/reuse';
import type { SelectedFile } from '../discovery/select-files';
import type { Executors } from '../executors';
import { FailureBudget } from './failure-budget';
import { messageStream } from './publish';
import type { Report } from './report';
import type { TypeErrors } from './type-errors';
import { Verdicts } from './verdicts';

const isQuiet = (project: ProjectConfig, config: GlobalConfig): boolean =>
  (project.silent ?? config.silent) === 'passed-only';

/** Verbose runs show console output as it happens, and not under its file's result. */
function showAtOnce(entry: ConsoleEntry, { context }: TestFile, config: GlobalConfig): boolean {
  if (!(context.config.verbose ?? config.verbose) || isQuiet(context.config, config)) return false;
  messageStream(config).write(formatConsoleEntries([entry], context.config, config));
  return true;
}

export interface Execution {
  files: SelectedFile[];
  setup: Omit<WorkerSetup, 'listLoadedFiles'>;
  executors: Executors;
  report: Report;
  typeErrors: TypeErrors;
  signal: AbortSignal;
  isLast?: boolean;
}

/** What a custom runner reads is unknown, so its files are never reused. */
const hasRunner = ({ context }: TestFile): boolean => context.config.runner !== undefined;

async function planReuse({ files, setup, executors }: Execution): Promise<Reuse | undefined> {
  const { reuse, why } = setup.globalConfig;
  if (!reuse && why === undefined) return undefined;
  return (require('@quipt/reuse') as typeof import('@quipt/reuse')).Reuse.plan(
    files.filter((file) => !hasRunner(file)),
    setup,
    !executors.isWarm,
  );
}

/** Runs the files, or reuses their results, and feeds what happens to the report. */
export async function execute(execution: Execution): Promise<void> {
  const { files, setup, executors, report, signal, typeErrors } = execution;
  const reuse = await planReuse(execution);
  typeErrors.start(files);
  const stop = new AbortController();
  const verdicts = new Verdicts(typeErrors, report, setup.globalConfig, stop.signal);
  const listener: FileListener = {
    onFileStart: ({ file }) => report.fileStarted(file),
    onCaseStart: ({ file }, start) => report.caseStarted(file, start),
    onCaseResult: ({ file }, result) => report.caseEnded(file, result),
    onConsole: ({ file }, entry) => showAtOnce(entry, file, setup.globalConfig),
    hidesLogsOfPasses: ({ file }) => isQuiet(file.context.config, setup.globalConfig),
    onLeftOut: ({ file }) => report.fileLeftOut(file),
    onFileEnd({ file }, result, { loadedFiles, trace }) {
      if (result.numFailingTests > 0) budget?.spend(result.numFailingTests);
      if (!hasRunner(file)) reuse?.note(file, result, trace);
      // It did not run on Quipt's workers, so no transformer saw it.
      else if (!loadedFiles) return report.fileEnded(file, result);
      verdicts.add(file, result, () => loadedFiles);
    },
  };

  const due = reuse ? files.filter((file) => hasRunner(file) || reuse.mustRun(file)) : files;
  const runs = due.map((file) => {
    const project = setup.projects.indexOf(file.context.config);
    return new FileRun(file, { path: file.path, project, lines: file.lines }, listener);
  });
  const { bailTests } = setup.globalConfig;
  const budget = bailTests ? new FailureBudget(bailTests, runs) : undefined;
  const abort = (): void => stop.abort();
  const aborted = new Promise((resolve) => stop.signal.addEventListener('abort', resolve));
  for (const each of [signal, report.stopSignal]) each.addEventListener('abort', abort);
  if (signal.aborted) abort();
  try {
    const extras = { listLoadedFiles: typeErrors.isChecking, recording: reuse?.recording };
    const running = executors.run(runs, {
      setup: { ...setup, ...extras },
      signal: budget ? AbortSignal.any([stop.signal, budget.signal]) : stop.signal,
      isLast: execution.isLast,
    });
    for (const { file, result, loadedFiles } of reuse?.reused() ?? []) {
      report.fileStarted(file);
      for (const test of result.testResults) {
        if (test.status !== 'pending') report.caseEnded(file, test);
      }
      verdicts.add(file, result, loadedFiles);
    }
    await running;
    reuse?.save();
    await Promise.race([verdicts.settle(), aborted]);
    const answers = reuse?.explanations() ?? [];
    for (const line of answers) messageStream(setup.globalConfig).write(`\n${line}\n`);
  } finally {
    signal.removeEventListener('abort', abort);
    if (stop.signal.aborted) typeErrors.stop();
  }
}
