import * as timers from 'node:timers';
import { printReceived } from '../format/print';
import type { SyncExpectationResult } from '../types/context';
import type { PollOptions } from '../types/expect';
import type { Call } from './call';
import { track } from './promises';
import { checkResult, messageOf } from './result';

// Polling goes by the real clock, whatever the test has faked.
const { setTimeout: startTimer, clearTimeout: stopTimer } = timers;

/** A verdict, or what was thrown instead of one. */
type Attempt = { result: SyncExpectationResult } | { error: unknown };

/** `expect.poll`: matches fresh readings until one passes. All of them count as one assertion. */
export function poll(call: Call, { interval = 50, timeout = 1000 }: PollOptions): Promise<void> {
  const { scope } = call.subject;
  if (/Snapshot$/.test(call.name)) {
    throw new Error(
      `expect.poll() cannot retry ${call.name}(), which would record the first value it saw. Poll for the state first, then take the snapshot.`,
    );
  }
  call.captureOrigin();

  return track(scope, async () => {
    const deadline = alarm(timeout);
    let last: Attempt | undefined;
    try {
      while (!deadline.hasRung) {
        last = (await Promise.race([attempt(call), deadline.rung])) ?? last;
        if (last && 'result' in last && call.accepts(last.result))
          return call.conclude(last.result, undefined);
        const pause = alarm(interval);
        await Promise.race([pause.rung, deadline.rung]);
        pause.cancel();
      }
    } finally {
      deadline.cancel();
    }
    scope.state.assertionCalls++;
    const message = `${describe(last)}\n\nexpect.poll() gave up after ${timeout} ms.`;
    if (last && 'error' in last) call.captureOrigin().cause = last.error;
    call.fail(message, last && 'result' in last ? last.result : undefined);
  });
}

async function attempt(call: Call): Promise<Attempt> {
  try {
    const value = await (call.subject.received as () => unknown)();
    return { result: checkResult(await call.match(value)) };
  } catch (error) {
    return { error };
  }
}

function describe(last: Attempt | undefined): string {
  if (!last) return 'The polled function returned a promise that did not settle.';
  return 'result' in last
    ? messageOf(last.result)
    : `The last attempt threw ${printReceived(last.error)}`;
}

function alarm(delay: number) {
  let timer: NodeJS.Timeout;
  const self = {
    hasRung: false,
    cancel: () => stopTimer(timer),
    rung: new Promise<undefined>((resolve) => {
      // Node would take a longer delay, Infinity included, for 1 ms.
      timer = startTimer(
        () => {
          self.hasRung = true;
          resolve(undefined);
        },
        Math.min(delay, 2 ** 31 - 1),
      );
    }),
  };
  return self;
}
