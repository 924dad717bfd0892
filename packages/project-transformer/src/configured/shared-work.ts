import type { SourceFile } from '@quipt/builtin-transformer/internal';
import { openLocks, type Locks } from '@quipt/disk-cache';
import { nextTurn, withRealFs } from '@quipt/isolation/internal';
import type { ProjectConfig } from '@quipt/protocol';
import { configuredJob, finishOutput, type Job } from '../job';
import type { Output, Outputs } from '../outputs';
import type { ConfiguredTransformer } from './configured-transformer';

const POLL_MS = 2;

const pause = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, POLL_MS);

/** The work of a project's configured transformers, of which the workers of a run do each piece once. */
export class SharedWork {
  readonly #locks: Locks | undefined;
  #locksHeld = 0;

  constructor(
    private readonly config: ProjectConfig,
    private readonly outputs: Outputs,
    private readonly onSlowWork?: () => () => void,
  ) {
    this.#locks = openLocks(config, 'compiling');
  }

  /** The output that the cache has, or else the job. As in Jest, a key is asked for before any job. */
  find(file: SourceFile, transformer: ConfiguredTransformer): Output | Job {
    const remembered = this.#byRememberedKey(file, transformer);
    if (remembered) return remembered;
    const key = this.#slowly(() => transformer.cacheKey(file));
    const job = configuredJob(file, transformer, key, this.config);
    return this.outputs.recall(file, job) ?? job;
  }

  /**
   * A job's output. If another worker is making it, this one waits.
   * @param meanwhile Does something useful instead, and says whether there was anything.
   */
  make(file: SourceFile, job: Job, meanwhile: () => boolean): Output {
    if (!job.isCostly?.()) return this.outputs.make(file, job);
    return this.#slowly(() => {
      for (;;) {
        const output = this.makeIfFree(file, job);
        if (output) return output;
        // The other worker might be waiting for this one.
        if (this.#locksHeld > 0) return this.outputs.make(file, job);
        if (!meanwhile()) pause();
      }
    });
  }

  /** A job's output, unless another worker is making it. */
  makeIfFree(file: SourceFile, job: Job): Output | undefined {
    if (!job.isCostly?.()) return this.outputs.make(file, job);
    const release = this.#lock(job);
    if (!release) return undefined;
    try {
      return this.outputs.recall(file, job) ?? this.outputs.make(file, job);
    } finally {
      release();
    }
  }

  async outputOfAsync(file: SourceFile, transformer: ConfiguredTransformer): Promise<Output> {
    const remembered = withRealFs(() => this.#byRememberedKey(file, transformer));
    if (remembered) return remembered;
    const end = this.onSlowWork?.();
    return this.#askAsync(file, transformer).finally(end);
  }

  async #askAsync(file: SourceFile, transformer: ConfiguredTransformer): Promise<Output> {
    const job = configuredJob(
      file,
      transformer,
      await transformer.cacheKeyAsync(file),
      this.config,
    );
    const recall = () => withRealFs(() => this.outputs.recall(file, job));
    const recalled = recall();
    if (recalled) return recalled;
    let release: (() => void) | undefined;
    while (!(release = withRealFs(() => this.#lock(job)))) {
      pause();
      await nextTurn();
    }
    try {
      const made = recall();
      if (made) return made;
      const output = await transformer.processAsync(file);
      return withRealFs(() =>
        this.outputs.save(file, job, finishOutput(file, output, transformer, this.config)),
      );
    } finally {
      withRealFs(release);
    }
  }

  #slowly<T>(work: () => T): T {
    const end = this.onSlowWork?.();
    try {
      return work();
    } finally {
      end?.();
    }
  }

  #byRememberedKey(file: SourceFile, transformer: ConfiguredTransformer): Output | undefined {
    const key = transformer.rememberedKey(file);
    if (key === undefined) return undefined;
    return this.outputs.recall(file, configuredJob(file, transformer, key, this.config));
  }

  #lock({ address }: Job): (() => void) | undefined {
    const release = this.#locks ? this.#locks.take(address.slot) : () => undefined;
    if (!release) return undefined;
    this.#locksHeld++;
    return () => {
      this.#locksHeld--;
      release();
    };
  }
}
