import { createGlobals } from './declare/globals';
import { watchMicrotasks } from './run/microtask-queue';
import { run } from './run/run';
import { Session, toPattern } from './session';
import { createSkipTest } from './skip';
import { absolve, blame } from './stray-errors';
import type { Circus, CircusOptions } from './types/circus';

const TOO_LATE_TO_RETRY =
  'Cannot set retry options after tests have started running. Retry options must be set synchronously.';

/** Makes an empty test tree, with the functions that fill and run it. Instances share nothing. */
export function createCircus(options: CircusOptions = {}): Circus {
  const session = new Session(options);
  // Only a runner, which brings the global, is sure to get here before the tests' code runs.
  if (options.global) watchMicrotasks();

  // Libraries such as jest-image-snapshot and @fast-check/jest read Jest's settings off the global.
  const publish = (name: string, value: unknown) =>
    options.global && Reflect.set(options.global, Symbol.for(name), value);
  publish('JEST_STATE_SYMBOL', session.state);
  if (options.retry) publish('RETRY_TIMES', options.retry);

  return {
    globals: createGlobals(session),
    getState: () => session.state,
    setState(state) {
      publish('JEST_STATE_SYMBOL', state);
      return (session.state = state);
    },
    resetState() {
      session.reset();
      publish('JEST_STATE_SYMBOL', session.state);
    },
    addEventHandler(handler, { isPassive = false } = {}) {
      session.setHandlers([...session.handlers, { handler, isPassive }]);
    },
    removeEventHandler(handler) {
      session.setHandlers(session.handlers.filter((each) => each.handler !== handler));
    },
    dispatch(event) {
      const { state } = session;
      if (event.name === 'setup') {
        state.parentProcess = event.parentProcess ?? null;
        state.testNamePattern = toPattern(event.testNamePattern) ?? state.testNamePattern;
      } else if (event.name === 'include_test_location_in_result') {
        state.includeTestLocationInResult = true;
      }
      return session.dispatch(event);
    },
    run: () => run(session),
    reportError(error, promise, isOwn) {
      const { ownership } = session;
      const isForeign = ownership.isForeign();
      if (isForeign && !isOwn) return false;
      blame(session, isForeign ? session.currentTest() : ownership.current(), error, promise);
      return true;
    },
    reportHandled: (promise) => absolve(session, promise),
    currentTest: () => session.currentTest(),
    skipTest: createSkipTest(session),
    setTimeout(milliseconds) {
      session.timeout = milliseconds;
      publish('TEST_TIMEOUT_SYMBOL', milliseconds);
    },
    retryTimes(times, retryOptions) {
      // The count often comes straight from an environment variable.
      const policy = { ...retryOptions, times: Math.trunc(Number(times)) || 0 };
      if (policy.entireDescribe && session.state.hasStarted) {
        const errors = session.currentTest()?.errors ?? session.state.unhandledErrors;
        errors.push(new Error(TOO_LATE_TO_RETRY));
      } else if (policy.entireDescribe) {
        session.blockRetries.set(session.state.currentDescribeBlock, policy);
      } else {
        session.testRetries = policy;
        publish('RETRY_TIMES', times);
      }
    },
  };
}
