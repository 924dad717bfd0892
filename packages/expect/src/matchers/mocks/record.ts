import { noColor } from '../../format/colors';
import { badReceived } from '../../format/guards';
import { matcherErrorMessage, matcherHint } from '../../format/hint';
import { printWithType } from '../../format/print';
import { stringify } from '../../format/stringify';
import type { Use } from '../use';

/** How one call of a mock ended. */
export interface Outcome {
  type: 'return' | 'throw' | 'incomplete';
  value: unknown;
}

interface Mock {
  _isMockFunction?: boolean;
  getMockName(): string;
  mock: { calls: unknown[][]; results: Outcome[] };
}

/** A Jasmine spy. */
interface Spy {
  calls?: { all?(): { args: unknown[] }[]; count?: unknown };
}

/** The arguments as a hint shows them. */
export type Signature = '' | 'expected' | '...expected';

/** What a mock has recorded, and the first line of a message about it. */
export interface MockRecord {
  calls: unknown[][];
  results: Outcome[];
  heading(): string;
}

/** The first line of a message about a mock. `nth` adds the parameter that picks a call. */
export function mockHint(
  { name, isNot, promise }: Use,
  subject: string | undefined,
  signature: Signature,
  nth: boolean,
): string {
  if (!nth) return matcherHint(name, subject, signature, { isNot, promise });
  return matcherHint(name, subject, 'n', {
    expectedColor: noColor,
    isNot,
    promise,
    secondArgument: signature,
  });
}

/** Reads a mock function. A Jasmine spy will do where only `calls` are needed. */
export function recordOf(
  use: Use,
  received: unknown,
  needs: 'calls' | 'results',
  signature: Signature,
  nth = false,
): MockRecord {
  const { calls } = (received ?? {}) as Spy;
  if (needs === 'calls' && typeof calls?.all === 'function' && typeof calls.count === 'function') {
    return {
      calls: calls.all().map(({ args }) => args),
      results: [],
      heading: () => mockHint(use, 'spy', signature, nth),
    };
  }
  const mock = received as Mock | undefined;
  if (mock?._isMockFunction !== true) {
    const rule = needs === 'calls' ? 'must be a mock or spy function' : 'must be a mock function';
    throw new Error(badReceived(mockHint(use, undefined, signature, nth), rule, received));
  }
  const { mock: state } = mock;
  return {
    calls: state.calls,
    results: state.results,
    heading: () => mockHint(use, mock.getMockName(), signature, nth),
  };
}

/** The index of the nth call. Throws unless `nth` is a positive integer. */
export function indexOfNth(use: Use, nth: unknown, signature: Signature): number {
  if (Number.isSafeInteger(nth) && (nth as number) >= 1) return (nth as number) - 1;
  const hint = mockHint(use, undefined, signature, true);
  throw new Error(
    matcherErrorMessage(hint, 'n must be a positive integer', printWithType('n', nth, stringify)),
  );
}
