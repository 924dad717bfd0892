import type { RunResult, TestFile } from '@quipt/protocol';
import type { FileChange, WatchHooks } from './api';

type Listener<Name extends keyof WatchHooks> = Parameters<WatchHooks[Name]>[0];

/** The listeners that plugins have registered. */
export class Hooks {
  readonly #fileChange: Listener<'onFileChange'>[] = [];
  readonly #runComplete: Listener<'onTestRunComplete'>[] = [];
  readonly #shouldRun: Listener<'shouldRunTestSuite'>[] = [];

  /** The side that plugins see. */
  readonly subscriber: WatchHooks = {
    onFileChange: (listener) => void this.#fileChange.push(listener),
    onTestRunComplete: (listener) => void this.#runComplete.push(listener),
    shouldRunTestSuite: (listener) => void this.#shouldRun.push(listener),
  };

  /** @param describe Called only if somebody listens, since it has to list the test files. */
  filesChanged(describe: () => FileChange): void {
    for (const listener of this.#fileChange) listener(describe());
  }

  runCompleted(result: RunResult): void {
    for (const listener of this.#runComplete) listener(result);
  }

  async shouldRun({ context, duration, path }: TestFile): Promise<boolean> {
    for (const listener of this.#shouldRun) {
      if (!(await listener({ config: context.config, duration, testPath: path }))) return false;
    }
    return true;
  }
}
