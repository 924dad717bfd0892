import { currentWindow } from '../frame/open-frame';

/** Long enough for the driver's reason to arrive before the test's own time is up. */
const MARGIN_MS = 300;

interface RunState {
  currentlyRunningTest: { startedAt: number | null; timeout?: number } | null;
  testTimeout: number;
}

/** How long the driver may wait for an element: what is left of the running test's time. */
export function patience(): number {
  const window = currentWindow() ?? {};
  const state = Reflect.get(window, Symbol.for('JEST_STATE_SYMBOL')) as RunState | undefined;
  const test = state?.currentlyRunningTest;
  const timeout = test?.timeout || (state?.testTimeout ?? 0);
  const left = timeout - (test?.startedAt ? Date.now() - test.startedAt : 0) - MARGIN_MS;
  // Hooks count as time spent, though each has a timeout of its own.
  return Math.max(left, timeout / 4, 1);
}
