import type { UnknownFunction } from '../types/signatures';

/** A mock made by `whenCalledWith`, with the arguments that it answers. */
export interface Branch {
  pattern: unknown[];
  mock: UnknownFunction;
  owner: { behaviour: Behaviour; reset(): void };
}

/** Everything that a mock has been told to do. A reset replaces it. */
export class Behaviour {
  name: string | undefined;
  lasting: UnknownFunction | undefined;
  once: (UnknownFunction | undefined)[] = [];
  branches: Branch[] = [];
  /** Set during `withImplementation`, which overrides the branches. */
  overridden = false;

  get #persists(): boolean {
    return this.lasting !== undefined || this.branches.length > 0;
  }

  /** Picks the implementation for a call, using it up if it was queued for one call. */
  take(args: unknown[]): UnknownFunction | undefined {
    const queued = this.once.length > 0 ? this.once.shift() : undefined;
    if (queued) return queued;
    if (this.branches.length === 0 || this.overridden) return this.lasting;

    const matching = this.branches.filter(({ pattern }) => matches(pattern, args));
    const branch =
      matching.find(({ owner }) => owner.behaviour.once.length > 0) ??
      matching.findLast(({ owner }) => owner.behaviour.#persists);
    return branch ? branch.mock : this.lasting;
  }
}

function matches(pattern: unknown[], args: unknown[]): boolean {
  const { equals, iterableEquality } =
    require('@quipt/expect-utils') as typeof import('@quipt/expect-utils');
  for (let index = 0; index < Math.max(pattern.length, args.length); index++) {
    if (!equals(args[index], pattern[index], [iterableEquality])) return false;
  }
  return true;
}
