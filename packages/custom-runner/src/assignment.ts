import { UsageError, type ProjectConfig, type TestFile } from '@quipt/protocol';
import type { FileRun } from '@quipt/results/internal';

/** Jest's context of a project. Of its haste map, there is only what `create-jest-runner` passes on. */
function jestContext(config: ProjectConfig): TestFile['context'] {
  const context = { config, moduleMap: { getRawModuleMap: () => null } };
  for (const name of ['hasteFS', 'resolver']) {
    Object.defineProperty(context, name, {
      get() {
        throw new UsageError(`The runner needs Jest's context.${name}, which Quipt does not have.`);
      },
    });
  }
  return context;
}

/** The files that a runner is given, and the way back from what it says to the file it means. */
export class Assignment {
  readonly tests: TestFile[];
  readonly #byPath = new Map<string, FileRun[]>();

  constructor(runs: FileRun[]) {
    const contexts = new Map<ProjectConfig, TestFile['context']>();
    this.tests = runs.map((run) => {
      const {
        path,
        duration,
        context: { config },
      } = run.file;
      const context = contexts.get(config) ?? jestContext(config);
      contexts.set(config, context);
      this.#byPath.set(path, [...this.#runsAt(path), run]);
      return { path, duration, context };
    });
  }

  /** By path and project, since a runner may have copied the test. */
  runOf({ path, context }: TestFile): FileRun {
    const runs = this.#runsAt(path);
    const run = runs.find(({ file }) => file.context.config.id === context.config.id) ?? runs[0];
    if (run) return run;
    throw new UsageError(`The runner named ${path}, which is not among the files it was given.`);
  }

  /** Events of single tests name only a path, which two projects may share. */
  runningAt(path: string): FileRun | undefined {
    return this.#runsAt(path).find((run) => run.hasStarted && !run.hasEnded);
  }

  #runsAt(path: string): FileRun[] {
    return this.#byPath.get(path) ?? [];
  }
}
