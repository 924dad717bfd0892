import type { QueueChildMessage, TaskQueue } from './task';

interface Entry {
  task: QueueChildMessage;
  rank: number;
  arrival: number;
}

const precedes = (a: Entry, b: Entry) =>
  a.rank === b.rank ? a.arrival < b.arrival : a.rank < b.rank;

/** Adds to a binary heap whose first entry precedes all others. */
function push(heap: Entry[], entry: Entry): void {
  let index = heap.length;
  for (
    let parent;
    index > 0 && precedes(entry, heap[(parent = (index - 1) >> 1)]!);
    index = parent
  ) {
    heap[index] = heap[parent]!;
  }
  heap[index] = entry;
}

function pop(heap: Entry[]): Entry | undefined {
  const [first] = heap;
  const last = heap.pop();
  if (!last || last === first) return first;
  let index = 0;
  for (let child = 1; child < heap.length; child = 2 * index + 1) {
    if (child + 1 < heap.length && precedes(heap[child + 1]!, heap[child]!)) child++;
    if (!precedes(heap[child]!, last)) break;
    heap[index] = heap[child]!;
    index = child;
  }
  heap[index] = last;
  return first;
}

/** Gives a worker the lowest-ranked of its own tasks and the shared ones. Its own win a tie. */
export abstract class RankedQueue implements TaskQueue {
  readonly #shared: Entry[] = [];
  readonly #own: Entry[][] = [];
  #arrivals = 0;

  protected abstract rank(task: QueueChildMessage, arrival: number): number;

  enqueue(task: QueueChildMessage, workerId?: number): void {
    const arrival = this.#arrivals++;
    const entry = { task, rank: this.rank(task, arrival), arrival };
    push(workerId == null ? this.#shared : (this.#own[workerId] ??= []), entry);
  }

  dequeue(workerId: number): QueueChildMessage | null {
    const own = this.#own[workerId];
    const isOwnNext = own?.[0] && own[0].rank <= (this.#shared[0]?.rank ?? Infinity);
    return pop(isOwnNext ? own : this.#shared)?.task ?? null;
  }
}
