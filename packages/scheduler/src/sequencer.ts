import { statSync } from 'node:fs';
import type { ProjectConfig, RunResult, TestFile } from '@quipt/protocol';
import { History, type PastRun } from './history';
import { shardByHash, type Shard } from './shard';

type Awaitable<T> = T | Promise<T>;

const sizeOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.size ?? 0;

/**
 * Decides which files a shard gets and in what order they start. Extend it and name your class in
 * `testSequencer`; a class that extends `@jest/test-sequencer` gets this one as its base.
 */
export class Sequencer {
  readonly #histories = new Map<ProjectConfig, History>();

  shard(files: TestFile[], shard: Shard): Awaitable<TestFile[]> {
    return shardByHash(files, shard);
  }

  /** Earlier failures first; then new files, the largest first; then the slowest. */
  sort(files: TestFile[]): Awaitable<TestFile[]> {
    const ranked = files.map((file) => {
      const past = this.#past(file);
      file.duration = past?.duration;
      const tier = past?.failed ? 0 : past ? 2 : 1;
      return { file, tier, weight: past?.duration ?? sizeOf(file.path) };
    });
    return ranked.sort((a, b) => a.tier - b.tier || b.weight - a.weight).map(({ file }) => file);
  }

  allFailedTests(files: TestFile[]): Awaitable<TestFile[]> {
    return this.sort(files.filter((file) => this.#past(file)?.failed));
  }

  /** Remembers a run, for the order of the next. */
  cacheResults(files: TestFile[], { testResults }: RunResult): void {
    const byPath = new Map(testResults.map((result) => [result.testFilePath, result]));
    for (const file of files) {
      const result = byPath.get(file.path);
      if (result && !result.skipped && !result.reused) this.#historyOf(file).record(result);
    }
    for (const history of this.#histories.values()) history.save();
  }

  #past(file: TestFile): PastRun | undefined {
    return this.#historyOf(file).get(file.path);
  }

  #historyOf({ context: { config } }: TestFile): History {
    let history = this.#histories.get(config);
    if (!history) this.#histories.set(config, (history = new History(config)));
    return history;
  }
}
