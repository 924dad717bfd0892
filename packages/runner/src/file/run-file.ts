import { guardFsBinding } from '@quipt/code-cache';
import type { TestEnvironment } from '@quipt/environment';
import type { ConsoleEntry, FileOutcome, OpenHandle } from '@quipt/protocol';
import { describeFileFailure, toFileError, type Failure } from '../errors/describe-failure';
import { Leftovers } from '../process/open-handles';
import { nextTurn, now, warn } from '../process/originals';
import type { StrayErrors } from '../process/stray-errors';
import { createConsole } from './console';
import { createEnvironment } from './create-environment';
import { guardExit } from './guard-exit';
import { strayErrorOwner } from './own-errors';
import { TestRun, type FileContext } from './test-run';

export interface FinishedFile {
  outcome: FileOutcome;
  /** With `detectLeaks`: the file's global, which nothing should hold any more. */
  global?: WeakRef<object>;
}

/** The file's console, and the way to tell it that the file has ended. */
function openConsole({ job, setup, project, sink }: FileContext): [Console, close: () => void] {
  let isOpen = true;
  function onEntry(entry: ConsoleEntry): void {
    if (!isOpen) {
      return warn(
        `Cannot log after tests are done. Did you forget to wait for something async in ${job.path}?\n` +
          `Attempted to log "${entry.message}".\n${entry.origin}`,
      );
    }
    sink.emit({ type: 'console', entry });
    sink.flush();
  }
  const isSilent = project.config.silent ?? setup.globalConfig.silent;
  return [createConsole(isSilent ? undefined : onEntry), () => (isOpen = false)];
}

/** Runs one test file in a fresh environment, and leaves the process ready for the next. */
export async function runFile(
  context: FileContext & { strays: StrayErrors },
): Promise<FinishedFile> {
  const { job, setup, project, strays } = context;
  const { config, coverage: scope, transformer } = project;
  const outcome: FileOutcome = { openHandles: [], retire: false };
  const start = now();
  const failures: Failure[] = [];
  /** Each step that cleans up runs whatever became of those before it. */
  async function attempt(step: () => unknown): Promise<void> {
    try {
      await step();
    } catch (error) {
      failures.push(describeFileFailure(error));
    }
  }

  const recorder =
    setup.recording &&
    (await import('../reuse/recorders')).recorderFor(project, setup.recording.checkout);
  const origins = config.detectOpenHandles
    ? (await import('../process/handle-origins')).traceHandles()
    : undefined;
  const [console, closeConsole] = openConsole(context);
  const leftovers = new Leftovers();
  let environment: TestEnvironment | undefined;
  let tests: TestRun | undefined;
  let timers: OpenHandle[] = [];

  strays.lastPath = job.path;
  strays.owner = {
    reportError: (error) => failures.push(describeFileFailure(error)) > 0,
    reportHandled: () => undefined,
  };
  await attempt(async () => {
    environment = await createEnvironment(job.path, project, setup.globalConfig, console, (name) =>
      recorder?.begin(job.path, name),
    );
    await environment.setup();
    recorder?.enter(environment.global);
    const { sandbox } = (tests = new TestRun({ ...context, recorder }, environment));
    strays.owner = strayErrorOwner(sandbox.circus, environment.global, job.path);
    guardExit(environment.global, strays.owner.reportError);
    const coverage =
      scope &&
      (await (
        await import('../coverage')
      ).startCoverage({ environment, transformer, config, scope }));

    const ownTimers = leftovers.timers;
    const restoreBinding = guardFsBinding(Object(environment.global.process) as object);
    await attempt(() => tests?.run(leftovers));
    restoreBinding();
    const hasRun = failures.length === 0;
    timers = origins?.list('timers') ?? leftovers.timersBeyond(ownTimers);
    if (hasRun) await attempt(async () => (outcome.snapshot = await tests?.saveSnapshots()));
    const covered = await coverage?.stop(sandbox.runtime.loadedFiles());
    if (hasRun) Object.assign(outcome, covered);
    const { watch, watchAll } = setup.globalConfig;
    if (watch || watchAll) project.noteLoaded(sandbox.runtime.loadedFiles(), start);
    if (setup.listLoadedFiles) outcome.loadedFiles = [...sandbox.runtime.loadedFiles()];
  });

  const global = config.detectLeaks && environment ? new WeakRef(environment.global) : undefined;
  await attempt(() => tests?.sandbox.teardown());
  await attempt(() => environment?.teardown());
  await nextTurn();
  failures.push(...(tests?.conclude() ?? []));
  strays.owner = undefined;
  closeConsole();

  const handles = await leftovers.settle();
  outcome.openHandles = [...timers, ...(origins?.list('handles') ?? handles)];
  origins?.stop();
  // What is still open can call back at any time, so no other file may share a process with it.
  outcome.retire = handles.length > 0 || leftovers.timers > 0;
  outcome.error = toFileError(failures);
  outcome.trace = recorder?.finish();
  environment = tests = undefined;
  return { outcome, global };
}
