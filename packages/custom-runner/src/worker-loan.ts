import type { FileOutcome, GlobalConfig, ProjectConfig, TestFile } from '@quipt/protocol';
import type { WorkerSetup } from '@quipt/protocol';
import { FileRun, type FileListener } from '@quipt/results/internal';
import type { RunContext } from '@quipt/scheduler/internal';
import type { RunnerEvents } from './api';
import type { Assignment } from './assignment';

/** Runs files as Quipt would without a custom runner. */
export type RunBuiltin = (runs: FileRun[], context: RunContext) => Promise<void>;

type Emit = <Name extends keyof RunnerEvents>(
  name: Name,
  payload: RunnerEvents[Name],
) => Promise<void>;

/** Quipt's own workers, as lent to a runner for one run. */
export class WorkerLoan {
  /** What the workers said of each file, beyond the result that passes through the runner. */
  readonly outcomes = new Map<FileRun, FileOutcome>();
  /** Settles when the workers are free. They take one list of files at a time. */
  idle: Promise<unknown> = Promise.resolve();
  readonly #projects: ProjectConfig[];
  readonly #provided: NonNullable<WorkerSetup['provided']>;
  readonly #indexes: Map<ProjectConfig, number>;

  constructor(
    private readonly runBuiltin: RunBuiltin,
    private readonly assignment: Assignment,
    private readonly context: RunContext,
  ) {
    this.#projects = [...context.setup.projects];
    this.#provided = { ...context.setup.provided };
    this.#indexes = new Map(this.#projects.map((config, index) => [config, index]));
  }

  run(tests: TestFile[], globalConfig: GlobalConfig, emit: Emit): Promise<void> {
    const done = this.idle.then(() => this.#run(tests, globalConfig, emit));
    this.idle = done.catch(() => undefined);
    return done;
  }

  async #run(tests: TestFile[], globalConfig: GlobalConfig, emit: Emit): Promise<void> {
    const heard: Promise<void>[] = [];
    const tell: (...args: Parameters<Emit>) => void = (name, payload) => {
      const told = emit(name, payload);
      // A listener's error is thrown below, once the workers have stopped.
      told.catch(() => undefined);
      heard.push(told);
    };
    const runs = tests.map((test) => {
      const assigned = this.assignment.runOf(test);
      const listener: FileListener = {
        onFileStart: () => tell('test-file-start', [test]),
        onCaseStart: (_, start) => tell('test-case-start', [test.path, start]),
        onCaseResult: (_, result) => tell('test-case-result', [test.path, result]),
        onConsole: (_, entry) => assigned.listener.onConsole?.(assigned, entry) ?? false,
        hidesLogsOfPasses: () => assigned.listener.hidesLogsOfPasses?.(assigned) ?? false,
        onFileEnd: (_, result, outcome) => {
          this.outcomes.set(assigned, outcome);
          tell('test-file-success', [test, result]);
        },
      };
      const project = this.#indexOf(test.context.config);
      return new FileRun(test, { ...assigned.job, project }, listener);
    });
    const { setup, signal } = this.context;
    const projects = [...this.#projects];
    const provided = this.#provided;
    await this.runBuiltin(runs, { setup: { ...setup, globalConfig, projects, provided }, signal });
    await Promise.all(heard);
  }

  /** A runner may hand on a changed copy of a project's config. Workers tell configs apart by id. */
  #indexOf(config: ProjectConfig): number {
    const index = this.#indexes.get(config) ?? this.#projects.length;
    const { id } = (this.#projects[index] ??= {
      ...config,
      id: `${config.id}-${process.hrtime.bigint()}`,
    });
    this.#provided[id] ??= this.#provided[config.id] ?? {};
    this.#indexes.set(config, index);
    return index;
  }
}
