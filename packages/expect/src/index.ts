export type { Tester, TesterContext } from '@quipt/expect-utils';
export { JestAssertionError } from './assertion/assertion-error';
export type { MatcherResult } from './assertion/assertion-error';
export { AsymmetricMatcher } from './asymmetric/asymmetric-matcher';
export { createExpect } from './create-expect';
export { expect, expect as default } from './default-expect';
export type { DiffOptions } from './diff/options';
export type { MatcherHintOptions } from './format/hint';
export { matcherUtils } from './format/matcher-utils';
export type { MatcherUtilities } from './format/matcher-utils';
export type {
  AsyncExpectationResult,
  ExpectationResult,
  ExpectedAssertionsError,
  MatcherContext,
  MatcherFunction,
  MatcherFunctionWithContext,
  MatchersObject,
  MatcherState,
  MatcherUtils,
  SyncExpectationResult,
} from './types/context';
export type {
  Assertion,
  AsymmetricMatchers,
  BaseExpect,
  Expect,
  ExpectOptions,
  PollOptions,
} from './types/expect';
export type { Matchers } from './types/matchers';
