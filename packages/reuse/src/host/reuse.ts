import { resolve } from 'node:path';
import { UsageError } from '@quipt/protocol';
import type { FileResult, ProjectConfig, TestFile, Trace, WorkerSetup } from '@quipt/protocol';
import { findCheckout } from './checkout';
import { shown } from './describe';
import { ProjectRecords, type Decision, type RunFacts } from './project-records';
import { restoreResult } from './saved-result';
import { machineSettings, runObstacle, type RunSetup } from './settings';

export interface RunFile extends TestFile {
  /** Only the tests at these lines run. */
  lines?: number[];
}

/** A file that need not run. */
export interface ReusedFile {
  file: TestFile;
  result: FileResult;
  loadedFiles: () => string[];
}

/** `--reuse` for one run: which files need not run, and the records of those that do. */
export class Reuse {
  readonly #decisions = new Map<RunFile, Decision>();
  readonly #records = new Map<ProjectConfig, ProjectRecords>();

  private constructor(
    private readonly run: RunFacts,
    private readonly mayRecord: boolean,
  ) {}

  /** @param mayRecord False if workers are warm: they hold modules that were read at other times. */
  static async plan(files: RunFile[], setup: RunSetup, mayRecord: boolean): Promise<Reuse> {
    const { rootDir, why } = setup.globalConfig;
    if (why !== undefined && !files.some(({ path }) => path === resolve(why))) {
      throw new UsageError(
        `--why ${shown(resolve(why))} names none of the test files of this run.`,
      );
    }
    const checkout = findCheckout(rootDir);
    const run = { setup, checkout, start: Date.now(), machine: machineSettings(checkout) };
    const reuse = new Reuse(run, mayRecord);
    for (const config of setup.projects) {
      const own = files.filter(({ context }) => context.config === config);
      if (own.length > 0) await reuse.#planProject(config, own);
    }
    return reuse;
  }

  /** What to tell workers, if they are to record. */
  get recording(): WorkerSetup['recording'] {
    return this.mayRecord && this.#records.size > 0 ? { checkout: this.run.checkout } : undefined;
  }

  mustRun(file: RunFile): boolean {
    return 'reason' in (this.#decisions.get(file) ?? { reason: '' });
  }

  *reused(): Generator<ReusedFile> {
    for (const [file, decision] of this.#decisions) {
      if ('result' in decision)
        yield { ...decision, file, result: restoreResult(file, decision.result) };
    }
  }

  /** Hears of each file that has run. */
  note({ context, lines }: RunFile, result: FileResult, trace: Trace | undefined): void {
    if (this.mayRecord) this.#records.get(context.config)?.note(result, trace, lines !== undefined);
  }

  save(): void {
    for (const records of this.#records.values()) records.save();
  }

  /** The answer to `--why`: a line for each project that has the file. */
  explanations(): string[] {
    const { why } = this.run.setup.globalConfig;
    if (why === undefined) return [];
    const path = resolve(why);
    return [...this.#decisions]
      .filter(([file]) => file.path === path)
      .map(([{ context }, decision]) => {
        const { displayName } = context.config;
        const name = shown(path) + (displayName ? ` (${displayName.name})` : '');
        return 'reason' in decision
          ? `${name} ran because ${decision.reason}.`
          : `${name} was reused: none of its inputs changed.`;
      });
  }

  async #planProject(config: ProjectConfig, files: RunFile[]): Promise<void> {
    const obstacle = runObstacle(this.run.setup.globalConfig, config);
    // The workers will meet the same error, and report it with each file.
    const records =
      obstacle === undefined &&
      (await ProjectRecords.open(this.run, config).catch(() => undefined));
    if (records) this.#records.set(config, records);
    for (const file of files) {
      const decision = !records
        ? { reason: obstacle ?? 'its transformer does not load' }
        : file.lines
          ? { reason: 'its tests are filtered by line' }
          : records.decide(file.path);
      this.#decisions.set(file, decision);
    }
  }
}
