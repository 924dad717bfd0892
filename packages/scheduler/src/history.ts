import { join } from 'node:path';
import type { FileResult, ProjectConfig } from '@quipt/protocol';
import { hasFailed } from '@quipt/results/internal';
import { readText, replaceFile } from '@quipt/text-file';

export interface PastRun {
  failed: boolean;
  duration: number;
}

/** How each test file of a project fared last time. It is a cache, and only ever affects order. */
export class History {
  readonly #path: string;
  readonly #runs = new Map<string, PastRun>();

  constructor({ cache, cacheDirectory, id }: ProjectConfig) {
    this.#path = join(cacheDirectory, `history-${id}.json`);
    if (!cache) return;
    try {
      const stored = JSON.parse(readText(this.#path)) as [string, unknown, unknown][];
      for (const [path, failed, duration] of stored) {
        this.#runs.set(path, { failed: failed === true, duration: Number(duration) || 0 });
      }
    } catch {
      this.#runs.clear();
    }
  }

  get(path: string): PastRun | undefined {
    return this.#runs.get(path);
  }

  record(result: FileResult): void {
    this.#runs.set(result.testFilePath, {
      failed: hasFailed(result),
      duration: result.perfStats.runtime,
    });
  }

  save(): void {
    const rows = [...this.#runs].map(([path, { failed, duration }]) => [path, failed, duration]);
    try {
      replaceFile(this.#path, JSON.stringify(rows));
    } catch {
      // A cache that cannot be written only costs the order of the next run.
    }
  }
}
