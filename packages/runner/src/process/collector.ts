import { getHeapSpaceStatistics } from 'node:v8';
import { exposeCollector } from './memory';

const MB = 2 ** 20;
/** A full collection costs by what is alive. Beyond this, V8's own way is the cheaper. */
const MAX_OLD_BYTES = 32 * MB;
/** It frees too little in a smaller young generation, or where few files fill it. */
const MIN_YOUNG_BYTES = 12 * MB;
const MIN_FILES = 3;
/** The next file may well make more than the last. */
const MARGIN = 1.3;

export interface Heap {
  young: number;
  /** What the young generation takes before V8 has to scavenge it. */
  room: number;
  old: number;
}

function measureHeap(): Heap {
  const heap = { young: 0, room: 0, old: 0 };
  for (const { space_name, space_used_size, space_available_size } of getHeapSpaceStatistics()) {
    if (space_name !== 'new_space') heap.old += space_used_size;
    else [heap.young, heap.room] = [space_used_size, space_available_size];
  }
  return heap;
}

/**
 * V8 makes a context in its old generation, from where even a finished one keeps its young objects
 * alive: a scavenge copies them, and the next one copies them again. Where files are small, one full
 * collection just before the scavenge would come takes less time, and leaves a smaller heap.
 */
export class Collector {
  #young = 0;
  #bytesPerFile = 0;
  #collect: (() => void) | undefined;

  constructor(
    private readonly measure = measureHeap,
    private readonly expose = exposeCollector,
  ) {}

  /** Call it before each file. */
  beforeFile(): void {
    const { young, room, old } = this.measure();
    if (young > this.#young) this.#bytesPerFile = young - this.#young;
    this.#young = young;
    const capacity = young + room;
    const isWorthIt =
      old < MAX_OLD_BYTES && capacity > Math.max(MIN_YOUNG_BYTES, this.#bytesPerFile * MIN_FILES);
    if (!isWorthIt || room > this.#bytesPerFile * MARGIN) return;
    (this.#collect ??= this.expose())();
    this.#young = 0;
  }
}
