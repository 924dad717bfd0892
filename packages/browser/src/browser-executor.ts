import { Pool } from '@quipt/pool/internal';
import type { WorkerSetup } from '@quipt/protocol';
import type { Executor, FileQueue, RunContext } from '@quipt/scheduler/internal';
import { Session } from './session';
import { TabWorker } from './tab-worker';

/** One window is all that a person can follow, and a breakpoint in it is no hang. */
function forWatching(setup: WorkerSetup): WorkerSetup {
  return { ...setup, globalConfig: { ...setup.globalConfig, maxWorkers: 1, hangFactor: 0 } };
}

/** Runs test files in the tabs of a real browser, which stays warm from one run to the next. */
export class BrowserExecutor implements Executor {
  readonly #session = new Session();
  readonly #pool = new Pool({
    start: (id) => new TabWorker(id, this.#session),
    close: () => this.#session.close(),
  });
  #changed: string[] = [];

  async run(queue: FileQueue, context: RunContext): Promise<void> {
    const setup = context.setup.globalConfig.headed ? forWatching(context.setup) : context.setup;
    await this.#session.prepare(setup, this.#changed.splice(0));
    await this.#pool.run(queue, { ...context, setup });
  }

  invalidate(paths: string[]): void {
    this.#changed = this.#changed.concat(paths);
  }

  hasServed(path: string): boolean {
    return this.#session.projects.styles(path);
  }

  close(): Promise<void> {
    return this.#pool.close();
  }
}
