const ADVICE = {
  modern:
    "replaced with fake timers. Call `jest.useFakeTimers()` in this test file or enable fake timers for all tests by setting 'fakeTimers': {'enableGlobally': true}",
  legacy:
    "mocked with fake timers. Call `jest.useFakeTimers({legacyFakeTimers: true})` in this test file or enable fake timers for all tests by setting {'enableGlobally': true, 'legacyFakeTimers': true}",
};

/** Warns that timers were advanced while real. The words are Jest's: projects filter by them. */
export function warnNotFaked(global: typeof globalThis, kind: keyof typeof ADVICE): void {
  const trace = { stack: '' };
  Error.captureStackTrace(trace, warnNotFaked);
  const frames = trace.stack.split('\n').slice(1).join('\n');
  global.console.warn(
    `A function to advance timers was called but the timers APIs are not ${ADVICE[kind]} in Jest configuration file.\nStack Trace:\n${frames}`,
  );
}
