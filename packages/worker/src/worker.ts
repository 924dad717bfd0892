import { poolOptions, type WorkerFarmOptions, type WorkerPoolInterface } from './options';
import { Pool } from './pool/pool';
import { Scheduler, type PromiseWithCustomMessage } from './scheduler';
import { discoverMethods, locateWorkerModule } from './worker-module';

type Reserved = keyof Worker | 'setup' | 'teardown' | `_${string}`;

/** A farm with the functions of the module `T`, each giving a promise. */
export type JestWorkerFarm<T> = Worker & {
  [
    Name in keyof T as Name extends Reserved
      ? never
      : T[Name] extends (...args: never[]) => unknown
        ? Name
        : never
  ]: T[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => PromiseWithCustomMessage<Awaited<Result>>
    : never;
};

/** A farm of processes or threads. It has a method for each function of its module. */
export class Worker {
  readonly #pool: WorkerPoolInterface;
  readonly #scheduler: Scheduler;
  #ended = false;

  /** `workerPath` is an absolute path, a `file:` URL or a package's name. */
  constructor(workerPath: string | URL, options: WorkerFarmOptions = {}) {
    const path = locateWorkerModule(workerPath);
    const settings = poolOptions(options);
    const taken = options.exposedMethods?.find(isFarmMethod);
    if (taken) throw new TypeError(`Cannot define a method called ${taken}: the farm has its own.`);
    const methods = options.exposedMethods ?? discoverMethods(path);

    this.#pool = new (options.WorkerPool ?? Pool)(path, settings);
    this.#scheduler = new Scheduler(this.#pool, settings.numWorkers, options);
    for (const name of methods) {
      if (name.startsWith('_') || isFarmMethod(name)) continue;
      (this as Record<string, unknown>)[name] = (...args: unknown[]) => {
        this.#assertOpen();
        return this.#scheduler.call(name, args);
      };
    }
  }

  /** What all workers write to their stdout. */
  getStdout(): NodeJS.ReadableStream {
    return this.#pool.getStdout();
  }

  /** What all workers write to their stderr. */
  getStderr(): NodeJS.ReadableStream {
    return this.#pool.getStderr();
  }

  /** Has every worker load the module and run its `setup` now, not at its first call. */
  async start(): Promise<void> {
    this.#assertOpen();
    await this.#pool.start();
  }

  /**
   * Ends the workers, by force if they do not exit in time. Calls that have not started are
   * rejected, and so are those that the force cuts short.
   */
  async end(): Promise<{ forceExited: boolean }> {
    this.#assertOpen();
    this.#ended = true;
    this.#scheduler.cancelWaiting();
    return this.#pool.end();
  }

  #assertOpen(): void {
    if (this.#ended) throw new Error('Farm is ended, no more calls can be done to it');
  }
}

const isFarmMethod = (name: string) => Object.hasOwn(Worker.prototype, name);
