import type { TestEnvironment } from '@quipt/environment';
import type { IdleTime } from '@quipt/idle-time';
import { asOwnWork, guardFsBinding, nextTurn, warn } from '@quipt/isolation/internal';
import type { ConsoleEntry, FileOutcome } from '@quipt/protocol';
import { describeFileFailure, toFileError, type Failure } from '../errors/describe-failure';
import { observersFor } from '../observers/choose';
import { allObservers, type FileObserver } from '../observers/observer';
import { observeTime } from '../observers/time';
import { Leftovers } from '../process/open-handles';
import type { StrayErrors } from '../process/stray-errors';
import { createConsole } from './console';
import { createEnvironment } from './create-environment';
import type { FileProject } from './file-project';
import { guardExit } from './guard-exit';
import { strayErrorOwner } from './own-errors';
import { TestRun, type FileContext } from './test-run';

/** The file's console, and the way to tell it that the file has ended. */
function openConsole({
  job,
  setup,
  project,
  sink,
}: FileContext<FileProject>): [Console, close: () => void] {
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
  const isSilent = (project.config.silent ?? setup.globalConfig.silent) === true;
  return [createConsole(isSilent ? undefined : onEntry), () => (isOpen = false)];
}

/** Environment, runtime, tests, teardown. Nothing of the file's realm outlasts this call. */
export async function runInEnvironment(
  context: FileContext<FileProject>,
  strays: StrayErrors,
  observer: Required<FileObserver>,
  leftovers: Pick<Leftovers, 'isBusy'>,
): Promise<FileOutcome> {
  const { job, setup, project } = context;
  const outcome: FileOutcome = { openHandles: [], retire: false };
  const failures: Failure[] = [];
  /** Each step that cleans up runs whatever became of those before it. */
  async function attempt(step: () => unknown): Promise<void> {
    try {
      await step();
    } catch (error) {
      failures.push(describeFileFailure(error));
    }
  }

  const [console, closeConsole] = openConsole(context);
  let environment: TestEnvironment | undefined;
  let tests: TestRun | undefined;

  strays.lastPath = job.path;
  strays.owner = {
    reportError: (error) => failures.push(describeFileFailure(error)) > 0,
    reportHandled: () => undefined,
  };
  await attempt(async () => {
    environment = await createEnvironment(job.path, project, setup.globalConfig, console, observer);
    await environment.setup();
    observer.beforeModules(environment);

    const { sandbox } = (tests = new TestRun(context, environment, observer));
    observer.beforeTests(sandbox.circus);
    strays.owner = strayErrorOwner(sandbox.circus, environment.global, job.path);
    guardExit(environment.global, strays.owner.reportError);

    const restoreBinding = guardFsBinding(Object(environment.global.process) as object);
    await attempt(() => tests?.run(leftovers));
    restoreBinding();

    const hasRun = failures.length === 0;
    const loadedFiles = [...sandbox.runtime.loadedFiles()];
    observer.afterTests({ environment, loadedFiles, hasRun }, outcome);
    if (hasRun) outcome.snapshot = await asOwnWork(() => tests?.saveSnapshots());
  });

  await attempt(() => tests?.sandbox.teardown());
  await attempt(() => environment?.teardown());
  await nextTurn();
  outcome.error = toFileError([...failures, ...(tests?.conclude() ?? [])]);
  strays.owner = undefined;
  closeConsole();
  environment = tests = undefined;
  return outcome;
}

/** Runs one test file in a fresh environment, and leaves the process ready for the next. */
export async function runFile(
  context: FileContext,
  strays: StrayErrors,
  idleTime: IdleTime,
): Promise<FileOutcome> {
  const leftovers = new Leftovers();
  const observer = allObservers([
    observeTime(idleTime, context),
    await observersFor(context, leftovers),
  ]);
  const outcome = await runInEnvironment(context, strays, observer, leftovers);
  await observer.afterFile(outcome);
  return outcome;
}
