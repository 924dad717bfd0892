import type { WorkerSetup } from '@quipt/protocol';
import { InBandWorker } from './in-band-worker';
import type { WorkerHandle, WorkerSource } from './worker-handle';
import { WorkerProcess } from './worker-process';

/** Workers that run on Node: child processes, or with `runInBand` the host itself. */
export class NodeWorkers implements WorkerSource {
  /** @param spare A worker that was started before the config was known. */
  constructor(private spare?: WorkerProcess) {}

  start(id: number, { globalConfig: { runInBand } }: WorkerSetup): WorkerHandle {
    const spare = id === 1 ? this.#takeSpare() : undefined;
    if (spare?.isAlive && !spare.isOutdated && !runInBand) return spare;
    spare?.kill();
    return runInBand ? new InBandWorker() : new WorkerProcess(id);
  }

  close(): void {
    this.#takeSpare()?.kill();
  }

  #takeSpare(): WorkerProcess | undefined {
    const { spare } = this;
    this.spare = undefined;
    return spare;
  }
}
