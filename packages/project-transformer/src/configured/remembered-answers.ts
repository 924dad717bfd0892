import { openCache, type DiskCache } from '@quipt/disk-cache';
import type { DiskView, Fact } from '@quipt/inputs';
import { isPackaged } from '@quipt/path-patterns';
import type { ProjectConfig } from '@quipt/protocol';
import type { Reads } from './reads/reads';
import { SavedLogs } from './reads/saved-logs';

type Assignment = [name: string, value: string | null];
type Remembered = [answer: string, code: string, data: string, assignments: Assignment[]];

/** A transformer that was loaded would hardly read these a second time either. */
const mayChange = ([kind, subject]: Fact): boolean => kind !== 'variable' && !isPackaged(subject);

/** What a project's transformers have answered, each with all that it had read by then. */
export class RememberedAnswers {
  readonly #cache: DiskCache;
  readonly #code: SavedLogs;
  readonly #data: SavedLogs;

  constructor(config: ProjectConfig, view: DiskView) {
    this.#cache = openCache(config, 'transformer-answers');
    const pages = openCache(config, 'transformer-inputs');
    this.#code = new SavedLogs(pages, view, () => false);
    this.#data = new SavedLogs(pages, view, mayChange);
  }

  /** The answer, if it would be the same today. The variables that came with it are then set again. */
  recall(slot: string, question: string): string | undefined {
    const text = this.#cache.read(slot, question);
    if (text === undefined) return undefined;
    const [answer, code, data, assignments] = JSON.parse(text) as Remembered;
    if (!this.#code.holds(code) || !this.#data.holds(data)) return undefined;
    for (const [name, value] of assignments) {
      if (value === null) delete process.env[name];
      else process.env[name] = value;
    }
    return answer;
  }

  remember(slot: string, question: string, answer: string, reads: Reads): void {
    reads.catchUp();
    if (reads.obstacle !== undefined) return;
    const logs = [this.#code.save(reads.code), this.#data.save(reads.data)];
    this.#cache.write(slot, question, JSON.stringify([answer, ...logs, [...reads.assigned]]));
  }

  /** Names the modules of a transformer, as it has loaded them. */
  nameCode(reads: Reads): string {
    reads.catchUp();
    return this.#code.save(reads.code);
  }

  isCodeUnchanged(name: string): boolean {
    return this.#code.holds(name);
  }

  /** Call it when files have changed between two runs. */
  forget(): void {
    this.#code.forget();
    this.#data.forget();
  }
}
