import type { Reporter } from '@quipt/protocol';
import { readFileSync } from 'node:fs';
import { statOf } from './file-tree';

/** A file's time comes from a coarser clock than `Date.now()`, and may lag by this much. */
const CLOCK_LAG_MS = 10;

/** The parts of a run, in which different things write files. */
export type Phase = 'setting up' | 'testing' | 'reporting';

function hasInlineSnapshots(path: string): boolean {
  try {
    // Without NULs, UTF-16 reads like ASCII.
    return readFileSync(path, 'latin1').replaceAll('\0', '').includes('InlineSnapshot');
  } catch {
    return false;
  }
}

/**
 * Follows one run, to tell the files that it writes from those that the user saves meanwhile.
 * File events do not say who wrote, so this goes by when.
 */
export class OwnWrites {
  /** The paths that have appeared since the run began. */
  readonly created = new Set<string>();
  readonly #running = new Set<string>();
  /** For each test file that wrote snapshots, when it ended. */
  readonly #rewrittenBy = new Map<string, number>();
  readonly #phases: [from: number, phase: Phase | undefined][] = [[Date.now(), 'setting up']];

  readonly observer: Reporter = {
    onRunStart: () => void this.#phases.push([Date.now() + 1, 'testing']),
    onTestFileStart: ({ path }) => void this.#running.add(path),
    onTestFileResult: ({ path }, { snapshot }) => {
      this.#running.delete(path);
      if (snapshot.added + snapshot.updated > 0) this.#rewrittenBy.set(path, Date.now() + 1);
    },
    onRunComplete: () => void this.#phases.push([Date.now() - CLOCK_LAG_MS, 'reporting']),
  };

  get hasEnded(): boolean {
    return this.#phases.at(-1)?.[1] === undefined;
  }

  end(): void {
    this.#running.clear();
    this.#phases.push([Date.now() + 1, undefined]);
  }

  /** When in the run a file last changed. Nothing if that was before or after it. */
  phaseOf(path: string): Phase | undefined {
    const changedAt = statOf(path)?.ctimeMs ?? 0;
    return this.#phases.findLast(([from]) => from <= changedAt)?.[1];
  }

  /** Whether the file may be writing its own inline snapshots, which only its result will tell. */
  mayBeRewriting(path: string): boolean {
    return this.#running.has(path) && hasInlineSnapshots(path);
  }

  /** Whether the file last changed by writing its inline snapshots. */
  wasRewritten(path: string): boolean {
    const changedAt = statOf(path)?.ctimeMs ?? Infinity;
    return changedAt <= (this.#rewrittenBy.get(path) ?? 0) && hasInlineSnapshots(path);
  }
}
