import type { WorkerSetup } from '@quipt/protocol';
import { InBandWorker } from './in-band-worker';
import { launchWorker } from './internal-launch';
import type { WorkerHandle, WorkerSource } from './worker-handle';
import { WorkerProcess } from './worker-process';

/** Workers that run on Node: child processes, or with `runInBand` the host itself. */
export class NodeWorkers implements WorkerSource {
  /** @param spare A worker that was started before the config was known. */
  constructor(private spare?: WorkerProcess) {}

  start(id: number, { globalConfig }: WorkerSetup): WorkerHandle {
    const { runInBand, extraFlags } = globalConfig;
    const spare = id === 1 ? this.#takeSpare() : undefined;
    if (spare?.isAlive && !spare.isOutdated && !runInBand && !extraFlags) return spare;
    spare?.kill();
    return runInBand ? new InBandWorker() : new WorkerProcess(launchWorker(id, extraFlags));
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
