import type { PollOptions } from '../types/expect';
import type { Scope } from './scope';

/** A value under test, with the modifiers chosen so far. */
export interface Subject {
  scope: Scope;
  received: unknown;
  /** The user's own words for a failure. */
  label: string | undefined;
  isNot: boolean;
  isSoft: boolean;
  promise: '' | 'resolves' | 'rejects';
  /** When present, `received` is the function that reads the value. */
  poll: PollOptions | undefined;
  /** What has been assigned to the assertion object. */
  assigned: Map<string | symbol, unknown> | undefined;
}

/** A subject with no modifiers. */
export function createSubject(scope: Scope, received: unknown, label: string | undefined): Subject {
  return {
    scope,
    received,
    label,
    isNot: false,
    isSoft: false,
    promise: '',
    poll: undefined,
    assigned: undefined,
  };
}
