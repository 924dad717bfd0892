/**
 * Between the steps of a run, Jest lets a fixed number of microtask turns pass, but never the event
 * loop. Suites depend on both by accident: a promise chain that a hook leaves behind has finished
 * when the test starts, or has not, and its `process.nextTick` has not run. These are Jest 30's.
 */
export const TURNS = {
  /** An event, of which the handlers hear after `beforeHandlers` turns. */
  event: 7,
  beforeHandlers: 2,
  /** From the end of a function to its event. */
  afterCall: 5,
  /** From the last event of each to what comes next. */
  afterHook: 2,
  afterBody: 1,
  afterAttempt: 2,
  afterTest: 2,
  afterRetries: 1,
  afterBlockAttempt: 1,
  afterBlock: 1,
  /** For concurrent tests: until the first ones start, from one to the next, and after the last. */
  beforeLane: 1,
  withinLane: 1,
  afterLane: 2,
};
