import { inspect } from 'node:util';
import { UsageError, type ProjectConfig } from '@quipt/protocol';
import type { FileRun } from '@quipt/results/internal';
import type { Executor, FileQueue, RunContext } from '@quipt/scheduler/internal';
import { unlessStalled } from '@quipt/stalls/internal';
import type { RunnerClass } from './api';
import { RunnerRun } from './runner-run';
import type { RunBuiltin } from './worker-loan';

interface Surroundings {
  /** The default export of the project's `runner`. */
  load(): Promise<unknown>;
  runBuiltin: RunBuiltin;
}

const asSet = (paths: string[] | undefined): Set<string> | undefined => paths && new Set(paths);

/** Runs files through a class on Jest's runner API. As in Jest, each run gets a new instance. */
export class CustomRunner implements Executor {
  constructor(
    private readonly project: Pick<ProjectConfig, 'runner' | 'runnerOptions' | 'maxWorkers'>,
    private readonly surroundings: Surroundings,
  ) {}

  async run(queue: FileQueue, context: RunContext): Promise<void> {
    const name = `runner ${this.project.runner}`;
    try {
      await unlessStalled(`the ${name}`, this.#run(queue.takeAll(), context));
    } catch (error) {
      const reason = error instanceof UsageError ? error.message : inspect(error);
      throw new UsageError(`The ${name} failed.\n\n${reason}`);
    }
  }

  invalidate(): void {
    // It keeps nothing between runs, and the workers that it borrows are told by their owner.
  }

  close(): Promise<void> {
    return Promise.resolve();
  }

  async #run(runs: FileRun[], context: RunContext): Promise<void> {
    const { globalConfig, changedFiles, relatedSources } = context.setup;
    const { runnerOptions = {}, maxWorkers = Infinity } = this.project;
    const config = { ...globalConfig, maxWorkers: Math.min(globalConfig.maxWorkers, maxWorkers) };
    const changes = {
      changedFiles: asSet(changedFiles),
      sourcesRelatedToTestsInChangedFiles: asSet(relatedSources),
    };
    const Runner = (await this.surroundings.load()) as RunnerClass;
    if (context.signal.aborted) return;
    const runner =
      typeof Runner === 'function' ? new Runner(config, changes, runnerOptions) : undefined;
    if (typeof runner?.runTests !== 'function') {
      throw new UsageError('It must export a class with a runTests method.');
    }
    await new RunnerRun(runs, this.surroundings.runBuiltin, context).perform(runner, config);
  }
}
