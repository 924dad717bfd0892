import type { Job, WorkerSetup } from '@quipt/protocol';
import type { Answer } from './questions';

/** What holds for all the files of a run. */
export interface PageSetup {
  setup: WorkerSetup;
  /** What a page's `process` shows of the host's. */
  process: {
    cwd: string;
    env: Record<string, string | undefined>;
    platform: string;
  };
  /** From 0 to 3, as chalk counts. */
  colorLevel: number;
  /** Whether scripts carry their source maps, for DevTools. */
  offersSourceMaps: boolean;
}

/** One test file to run. */
export interface PageJob extends Pick<Answer, 'ahead'> {
  job: Job;
  snapshotPath: string;
}

/** What the host calls in the top page. */
export interface PageEntry {
  /** Takes a {@link PageSetup} as `toText` writes it, and forgets all answers. */
  configure(setup: string): void;
  /** Starts a {@link PageJob}, given as JSON. Its last event is `file-end`. */
  run(job: string): void;
  /** The elements that cross between the running file and the driver. */
  elements: unknown[];
}
