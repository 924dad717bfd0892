import type { FileResult, ProjectConfig, TestFile } from '@quipt/protocol';
import { needsTypecheck, TypeChecker } from '@quipt/typecheck';
import { fileResult } from '@quipt/results/internal';

/** The type checks that run beside the tests where Quipt stands in for `ts-jest`. */
export class TypeErrors {
  readonly #checks = new Map<ProjectConfig, Promise<Map<string, string>>>();
  #checker: TypeChecker | undefined;

  constructor(files: TestFile[]) {
    for (const config of new Set(files.map(({ context }) => context.config))) {
      if (!needsTypecheck(config)) continue;
      const paths = files
        .filter(({ context }) => context.config === config)
        .map(({ path }) => path);
      const check = (this.#checker ??= new TypeChecker()).check(config, paths);
      // A failed check is reported with each file that waits for it.
      check.catch(() => undefined);
      this.#checks.set(config, check);
    }
  }

  get isChecking(): boolean {
    return this.#checks.size > 0;
  }

  /** As under `ts-jest`, a file that loaded a source with a type error fails as a whole. */
  async judge(file: TestFile, result: FileResult, loaded: string[] = []): Promise<FileResult> {
    let message;
    try {
      const errors = await this.#checks.get(file.context.config);
      message = [...loaded, file.path].map((path) => errors?.get(path)).find(Boolean);
    } catch (error) {
      message = `The type check failed, and --no-typecheck skips it: ${(error as Error).message}`;
    }
    if (message === undefined) return result;
    const failed = fileResult(file, [], { error: { message, stack: null } }, result.perfStats);
    return { ...failed, workerId: result.workerId };
  }

  stop(): void {
    this.#checker?.stop();
  }
}
