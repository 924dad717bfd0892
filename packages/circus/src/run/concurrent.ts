import type { Driver, Steps } from './driver';
import { TURNS } from './turns';

/** Takes each item through its steps, with at most `limit` under way at once. */
export function runConcurrently<Item>(
  driver: Driver,
  items: Item[],
  limit: number,
  stepsOf: (item: Item) => Steps,
): Promise<unknown> {
  const queue = items.values();
  function* lane(): Steps {
    yield TURNS.beforeLane;
    for (const item of queue) {
      yield stepsOf(item);
      yield TURNS.withinLane;
    }
    yield TURNS.afterLane;
  }
  const lanes = limit >= 1 ? Math.min(items.length, limit) : 1;
  return Promise.all(Array.from({ length: lanes }, () => driver.run(lane())));
}
