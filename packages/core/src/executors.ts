import { NodeWorkers, Pool, type WorkerProcess } from '@quipt/pool/internal';
import type { ProjectConfig, TestFile } from '@quipt/protocol';
import type { FileRun } from '@quipt/results/internal';
import { chooseExecutor, dispatch } from '@quipt/scheduler/internal';
import type { Executor, RunContext } from '@quipt/scheduler/internal';
import { loadUserModule } from './user-module';

/** The executors of a session. Each but the workers is made when a file first needs it. */
export class Executors {
  readonly #workers: Pool;
  readonly #made = new Map<string, Executor>();

  /** @param spare A worker that was started before the config was known. */
  constructor(spare?: WorkerProcess) {
    this.#workers = new Pool(new NodeWorkers(spare));
    this.#made.set('workers', this.#workers);
  }

  /** Whether workers may hold modules from an earlier run. */
  get isWarm(): boolean {
    return this.#workers.isWarm;
  }

  run(runs: FileRun[], context: RunContext): Promise<void> {
    return dispatch(
      runs,
      (file) => this.#runnerOf(file.context.config) ?? this.#executorOf(file),
      context,
    );
  }

  invalidate(paths: string[]): void {
    for (const executor of this.#made.values()) executor.invalidate(paths);
  }

  hasServed(path: string): boolean {
    return [...this.#made.values()].some((executor) => executor.hasServed?.(path));
  }

  async close(): Promise<void> {
    await Promise.all([...this.#made.values()].map((executor) => executor.close()));
  }

  /** Projects that name the same runner in the same way share it, as in Jest. */
  #runnerOf(project: ProjectConfig): Executor | undefined {
    const { runner, runnerOptions, maxWorkers } = project;
    if (runner === undefined) return undefined;
    const { CustomRunner, jestRunnerPackage } =
      require('@quipt/custom-runner/internal') as typeof import('@quipt/custom-runner/internal');
    const key = JSON.stringify([runner, runnerOptions, maxWorkers]);
    const executor =
      this.#made.get(key) ??
      new CustomRunner(project, {
        load: () =>
          loadUserModule(runner, { project, aliases: { 'jest-runner': jestRunnerPackage } }),
        runBuiltin: (runs, context) => dispatch(runs, (file) => this.#executorOf(file), context),
      });
    this.#made.set(key, executor);
    return executor;
  }

  #executorOf(file: TestFile): Executor {
    const name = chooseExecutor(file);
    if (name === 'browser' && !this.#made.has(name)) {
      const browser =
        require('@quipt/browser/internal') as typeof import('@quipt/browser/internal');
      this.#made.set(name, new browser.BrowserExecutor());
    }
    return this.#made.get(name) ?? this.#workers;
  }
}
