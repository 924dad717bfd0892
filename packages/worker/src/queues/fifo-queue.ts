import { RankedQueue } from './ranked-queue';
import type { QueueChildMessage } from './task';

/** Hands out calls in the order in which they were made. */
export class FifoQueue extends RankedQueue {
  protected rank(_task: QueueChildMessage, arrival: number): number {
    return arrival;
  }
}
