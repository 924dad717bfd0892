import { getHeapSpaceStatistics } from 'node:v8';
import { exposeCollector } from './memory';

const MB = 2 ** 20;
/** Up to this size, a full collection takes less time than the scavenges that it replaces. */
const SMALL_HEAP = 32 * MB;
/** It frees too little in a smaller young generation, or where few files fill it. */
const MIN_YOUNG = 12 * MB;
const MIN_FILES = 3;
/** The next file may well make more than the last. */
const MARGIN = 1.3;

/** How much garbage may lie beside so much that is alive. Its share falls as heaps get large. */
const allowance = (alive: number): number =>
  Math.min(Math.max(alive, SMALL_HEAP) * 0.7, 128 * MB + alive * 0.4);

/** In bytes. */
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
 * Collects garbage between files, when least is alive and no test can be held up. Left to itself, V8
 * marks while tests run, and then keeps every context that was in use meanwhile for another round.
 */
export class Collector {
  #young = 0;
  #youngPerFile = 0;
  /** The least that the old generation has held since the last collection, or the first file. */
  #alive = Infinity;
  #collect: (() => void) | undefined;
  #hasRunFile = false;

  constructor(
    private readonly measure = measureHeap,
    private readonly expose = exposeCollector,
  ) {}

  /** Call it before each file. */
  beforeFile(): void {
    if (!this.#hasRunFile) return void (this.#hasRunFile = true);
    const heap = this.measure();
    if (heap.young > this.#young) this.#youngPerFile = heap.young - this.#young;
    this.#young = heap.young;
    this.#alive = Math.min(this.#alive, heap.old);
    if (heap.old <= this.#alive + allowance(this.#alive) && !this.#savesScavenge(heap)) return;
    (this.#collect ??= this.expose())();
    [this.#young, this.#alive] = [0, this.measure().old];
  }

  /**
   * V8 makes a context in its old generation, from where even a finished one keeps its young objects
   * alive: a scavenge copies them, and the next one copies them again.
   */
  #savesScavenge({ young, room, old }: Heap): boolean {
    const perFile = this.#youngPerFile;
    const isWorthIt = old < SMALL_HEAP && young + room > Math.max(MIN_YOUNG, perFile * MIN_FILES);
    return isWorthIt && room <= perFile * MARGIN;
  }
}
