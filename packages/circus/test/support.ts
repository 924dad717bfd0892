import { createCircus, fullName } from '../src';
import type { Circus, CircusGlobals, CircusOptions, TestEntry, TestError } from '../src';
import { testsUnder } from '../src/tree';

export interface Tools extends CircusGlobals {
  circus: Circus;
  log: (entry: unknown) => void;
}

/** Declares and runs a file's worth of tests in a circus of their own. */
export async function play(declare: (tools: Tools) => void, options?: CircusOptions) {
  const circus = createCircus({ global: {}, ...options });
  const logged: unknown[] = [];
  declare({ ...circus.globals, circus, log: (entry) => void logged.push(entry) });
  const { unhandledErrors } = await circus.run();
  const tests = testsUnder(circus.getState().rootDescribeBlock);
  return {
    tests,
    log: logged.join(', '),
    /** By full name: `pass`, `skip`, `todo`, or the messages of the errors. */
    verdicts: Object.fromEntries(tests.map((test) => [fullName(test), verdictOf(test)])),
    unhandled: unhandledErrors.map(messageOf),
  };
}

function verdictOf({ status, errors }: TestEntry): string {
  if (status !== 'done') return String(status);
  return errors.length === 0 ? 'pass' : errors.map(messageOf).join(' & ');
}

export function messageOf(entry: TestError): string {
  const thrown: unknown = Array.isArray(entry) ? entry[0] : entry;
  try {
    return (thrown as Error | undefined)?.message ?? String(thrown);
  } catch {
    return 'unreadable';
  }
}

export const wait = (milliseconds: number) =>
  new Promise<void>((resolve) => setTimeout(resolve, milliseconds));

export const nothing = () => {};

export const fail = (message: string) => () => {
  throw new Error(message);
};
