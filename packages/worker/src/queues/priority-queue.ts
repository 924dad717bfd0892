import { RankedQueue } from './ranked-queue';
import type { QueueChildMessage } from './task';

/** Written as a method's type, so that a callback may name the types of the arguments. */
type ComputePriority = { compute(method: string, ...args: unknown[]): number }['compute'];

/** Hands out the call with the lowest number first. Equal ones keep their order. */
export class PriorityQueue extends RankedQueue {
  readonly #computePriority: ComputePriority;

  constructor(computePriority: ComputePriority) {
    super();
    this.#computePriority = computePriority;
  }

  protected rank({ request: [, , method, args] }: QueueChildMessage): number {
    return this.#computePriority(method, ...args);
  }
}
