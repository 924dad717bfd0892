/** Enough frames to get from a helper that wraps `test` to the test file. */
const FRAMES = 8;

// Tests may replace it, and outside a runner they share this realm.
// eslint-disable-next-line @typescript-eslint/unbound-method
const { captureStackTrace } = Error;

/** An error without a message whose short stack starts at the caller of `callee`. */
export function captureSite(callee: (...args: never[]) => unknown): Error {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 0;
  const site = new Error();
  Error.stackTraceLimit = FRAMES;
  captureStackTrace(site, callee);
  Error.stackTraceLimit = limit;
  return site;
}

/** A new error with the frames of `site`, which many rows may share and so stays as it is. */
export function errorAt(site: Error, message: string): Error {
  const error = new Error(message);
  error.stack = site.stack?.replace(/^.*/, () => `Error: ${message}`);
  return error;
}
