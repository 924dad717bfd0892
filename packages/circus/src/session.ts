import type { FixtureScope } from '@quipt/fixtures';
import { Ownership } from './ownership';
import type { Owner } from './ownership';
import { Driver } from './run/driver';
import type { AttachedFixtures } from './run/fixtures';
import type { PendingCall } from './run/pending-call';
import { createBlock } from './tree';
import type { CircusOptions, RetryOptions } from './types/circus';
import type { Event, EventHandler } from './types/events';
import type { DescribeBlock, Hook, State, TestEntry, TestError } from './types/state';

export interface RetryPolicy extends RetryOptions {
  times: number;
}

/** An unhandled rejection, and the lists of errors that it has been put on. */
export interface Rejection {
  owner: Owner | undefined;
  entry: TestError;
  lists: TestError[][];
}

interface Listener {
  handler: EventHandler;
  isPassive: boolean;
}

/** What the declaring and the running of one file's tests share. */
export class Session {
  state: State;
  /** Replaced on each change, so that a handler may remove itself during an event. */
  handlers: readonly Listener[] = [];
  hasActiveHandlers = false;
  /** From `jest.setTimeout`. */
  timeout: number | undefined;
  testRetries: RetryPolicy;
  /** How many tests have failed with no retry left. */
  failures = 0;
  readonly driver = new Driver();
  /** The tests' own `Promise`, since one of another realm takes more turns to follow. */
  readonly realm: PromiseConstructor;
  readonly blockRetries = new WeakMap<DescribeBlock, RetryPolicy>();
  /** From `onTestFinished`. */
  readonly cleanUps = new Map<TestEntry, Hook[]>();
  /** For the tests that an extended `test` has declared. */
  readonly fixtures = new Map<TestEntry, AttachedFixtures>();
  fileFixtures: FixtureScope | undefined;
  /** The latest call of each test or hook that did not end at once. */
  readonly pendingCalls = new WeakMap<Owner, PendingCall>();
  /** The tests that are past their bodies, and are running the hooks that follow. */
  readonly cleaningUp = new Set<TestEntry>();
  readonly ownership = new Ownership();
  /** Reported rejections that a late `catch` may still take back. */
  readonly rejections = new Map<Promise<unknown>, Rejection>();

  constructor(readonly options: CircusOptions) {
    this.state = initialState(options);
    this.testRetries = initialRetries(options);
    this.realm = (options.global as Partial<typeof globalThis> | undefined)?.Promise ?? Promise;
  }

  setHandlers(handlers: Listener[]): void {
    this.handlers = handlers;
    this.hasActiveHandlers = handlers.some(({ isPassive }) => !isPassive);
  }

  reset(): void {
    this.state = initialState(this.options);
    this.timeout = undefined;
    this.failures = 0;
    this.testRetries = initialRetries(this.options);
  }

  /** Calls the handlers in order, each after the promise of the one before, if there is one. */
  dispatch(event: Event, handlers = this.handlers): Promise<void> | undefined {
    for (let at = 0; at < handlers.length; at++) {
      const result = handlers[at]!.handler(event, this.state);
      if (typeof result?.then === 'function') {
        return Promise.resolve(result).then(() => this.dispatch(event, handlers.slice(at + 1)));
      }
    }
    return undefined;
  }

  /** Calls all the handlers at once. */
  notify(event: Event): void {
    for (const { handler } of this.handlers) void handler(event, this.state);
  }

  currentTest(): TestEntry | undefined {
    const owner = this.ownership.current();
    if (owner?.type === 'test' && owner.status === null) return owner;
    return this.state.currentlyRunningTest ?? undefined;
  }
}

const initialRetries = ({ retry = 0 }: CircusOptions): RetryPolicy => ({
  times: retry,
  retryImmediately: true,
});

function initialState(options: CircusOptions): State {
  const root = createBlock('ROOT_DESCRIBE_BLOCK');
  return {
    currentDescribeBlock: root,
    currentlyRunningTest: null,
    expand: undefined,
    hasFocusedTests: false,
    hasStarted: false,
    includeTestLocationInResult: options.includeTestLocationInResult ?? false,
    maxConcurrency: options.maxConcurrency ?? 5,
    parentProcess: null,
    randomize: options.randomize,
    rootDescribeBlock: root,
    seed: options.seed ?? 0,
    testNamePattern: toPattern(options.testNamePattern),
    testTimeout: options.testTimeout || 5000,
    unhandledErrors: [],
  };
}

export function toPattern(pattern: string | RegExp | undefined): RegExp | null {
  if (!pattern) return null;
  return typeof pattern === 'string' ? new RegExp(pattern, 'i') : pattern;
}
