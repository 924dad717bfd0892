import type { ConsoleEntry, GlobalConfig, TestFile, WorkerSetup } from '@quipt/protocol';
import { formatConsoleEntries } from '@quipt/reporters';
import type { SelectedFile } from '../discovery/select-files';
import { FileRun, type FileListener } from '../results/file-run';
import type { Pool } from '../workers/pool';
import { messageStream } from './publish';
import type { Report } from './report';
import { TypeErrors } from './type-errors';

/** Verbose runs show console output as it happens, and not under its file's result. */
function showAtOnce(entry: ConsoleEntry, { context }: TestFile, config: GlobalConfig): boolean {
  if (!(context.config.verbose ?? config.verbose)) return false;
  messageStream(config).write(formatConsoleEntries([entry], context.config, config));
  return true;
}

export interface Execution {
  files: SelectedFile[];
  setup: Omit<WorkerSetup, 'listLoadedFiles'>;
  pool: Pool;
  report: Report;
  signal: AbortSignal;
}

/** Runs the files in the pool, and feeds what happens to the report. */
export async function execute({ files, setup, pool, report, signal }: Execution): Promise<void> {
  const typeErrors = new TypeErrors(files);
  const judging: Promise<void>[] = [];
  const listener: FileListener = {
    onFileStart: ({ file }) => report.fileStarted(file),
    onCaseStart: ({ file }, start) => report.caseStarted(file, start),
    onCaseResult: ({ file }, result) => report.caseEnded(file, result),
    onConsole: ({ file }, entry) => showAtOnce(entry, file, setup.globalConfig),
    onFileEnd({ file }, result, { loadedFiles }) {
      if (!typeErrors.isChecking) return report.fileEnded(file, result);
      const verdict = typeErrors.judge(file, result, loadedFiles);
      judging.push(verdict.then((each) => void (signal.aborted || report.fileEnded(file, each))));
    },
  };

  const runs = files.map((file) => {
    const project = setup.projects.indexOf(file.context.config);
    return new FileRun(file, { path: file.path, project, lines: file.lines }, listener);
  });
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  const aborted = new Promise((resolve) => stop.signal.addEventListener('abort', resolve));
  for (const each of [signal, report.stopSignal]) each.addEventListener('abort', abort);
  if (signal.aborted) abort();
  try {
    await pool.run(runs, { ...setup, listLoadedFiles: typeErrors.isChecking }, stop.signal);
    await Promise.race([Promise.all(judging), aborted]);
  } finally {
    signal.removeEventListener('abort', abort);
    typeErrors.stop();
  }
}
