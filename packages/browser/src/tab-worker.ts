import { relative } from 'node:path';
import type { WorkerHandle, WorkerListener } from '@quipt/pool/internal';
import type { Command, FileOutcome, Job, WorkerEvent } from '@quipt/protocol';
import { optionsInDocblock } from './launch/docblock';
import { readOptions, type BrowserOptions } from './launch/options';
import type { Session } from './session';
import { ReadAhead } from './sources/read-ahead';
import type { Project } from './sources/project';
import { Tab, TabLost } from './tab/tab';

/** Playwright gives up on a browser that does not start, and says why. Until then, it is no hang. */
const STARTING_MS = 180_000;

function warmUp(project: Project, testPath: string, conditions: string[]): void {
  project.admit(testPath);
  setImmediate(() => new ReadAhead(project).after(testPath, conditions));
}

/** A worker that is a browser's tab. Like a process, it is replaced if it hangs or is lost. */
export class TabWorker implements WorkerHandle {
  listener: WorkerListener | undefined;
  #queue = Promise.resolve();
  #tab: { key: string; opened: Promise<Tab> } | undefined;
  #isOver = false;

  constructor(
    private readonly id: number,
    private readonly session: Session,
  ) {}

  /** The session knows of set-ups and changes, for all its tabs at once. */
  send(command: Command): void {
    if (command.type === 'run') this.#queue = this.#queue.then(() => this.#run(command.job));
  }

  stop(): Promise<void> {
    this.#isOver = true;
    return this.#closeTab();
  }

  kill(): void {
    this.#exit();
  }

  #exit(explain?: (place: string) => string): void {
    void this.stop();
    this.listener?.onExit({ code: null, signal: null, stderr: '', explain });
  }

  async #run(job: Job): Promise<void> {
    if (this.#isOver) return;
    let hasStarted = false;
    const emit = (event: WorkerEvent): void => {
      if (this.#isOver) return;
      if (!hasStarted) this.listener?.onEvent({ type: 'file-start', at: Date.now() });
      hasStarted = true;
      this.listener?.onEvent(event);
    };
    let outcome: FileOutcome;
    try {
      outcome = await this.#runInTab(job, emit);
    } catch (thrown) {
      const { name, message, stack = null } = thrown as Error;
      if (this.#isOver) return;
      if (thrown instanceof TabLost) return this.#exit((place) => `${message} ${place}.`);
      const error = { message, stack: name === 'UsageError' ? null : stack };
      outcome = { error, openHandles: [], retire: true };
    }
    emit({ type: 'file-end', at: Date.now(), outcome });
  }

  async #runInTab(job: Job, emit: (event: WorkerEvent) => void): Promise<FileOutcome> {
    const { pageSetup, projects } = this.session;
    const { setup } = pageSetup;
    const config = setup.projects[job.project];
    if (!config) throw new Error(`The job names project ${job.project}, which the set-up lacks.`);
    const testEnvironmentOptions = {
      ...config.testEnvironmentOptions,
      ...optionsInDocblock(job.path),
    };
    const options = readOptions(testEnvironmentOptions, setup.globalConfig.headed);

    this.listener?.onEvent({ type: 'progress', timeout: STARTING_MS, activity: 'environment' });
    const { conditions } = options;
    const loading = projects.get(config, setup);
    const key = JSON.stringify([options.launch, options.context]);
    if (this.#tab?.key !== key || (await this.#tab.opened).isLost) {
      void this.#closeTab();
      this.#tab = { key, opened: this.#open(options, config.rootDir, job.path) };
      // The first file's modules are transformed while the browser starts.
      void loading.then(
        (project) => warmUp(project, job.path, conditions),
        () => undefined,
      );
    }
    const [tab, project] = await Promise.all([this.#tab.opened, loading]);
    emit({ type: 'progress', timeout: 0, activity: 'environment' });
    return tab.run({ job, workerId: this.id, pageSetup, project, conditions, emit });
  }

  async #open(
    options: BrowserOptions,
    rootDir: string,
    testPath: string,
    isRetry = false,
  ): Promise<Tab> {
    const [browser, server] = await Promise.all([
      this.session.browsers.get(options.launch, rootDir, relative(rootDir, testPath)),
      this.session.server(),
    ]);
    try {
      return await Tab.open(browser, server, options.context);
    } catch (error) {
      // A browser that dies reports the loss of its pages before its own.
      if (isRetry || browser.isConnected()) throw error;
      return this.#open(options, rootDir, testPath, true);
    }
  }

  async #closeTab(): Promise<void> {
    const opened = this.#tab?.opened;
    this.#tab = undefined;
    await (await opened?.catch(() => undefined))?.close();
  }
}
