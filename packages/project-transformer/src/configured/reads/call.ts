import { DiskView, Inputs } from '@quipt/inputs';
import type { Reads } from './reads';

/** `compile` makes output, and is trusted to be covered by its key. The others decide that key. */
export type Purpose = 'load' | 'key' | 'compile';

let current: Call | undefined;

/** One synchronous call into a transformer. */
export class Call {
  readonly view = new DiskView();
  readonly code = new Inputs(this.view);
  readonly data = new Inputs(this.view);
  /** The modules that are loading, the innermost last. */
  readonly loading: string[] = [];
  /** The files that it wrote, apart from logs. */
  readonly written = new Set<string>();
  /** Shared objects, each with its properties from before the transformer could change them. */
  readonly shared = new Map<object, PropertyDescriptorMap>();
  hasListedVariables = false;

  /** @param module The transformer's. */
  constructor(
    readonly reads: Reads,
    readonly purpose: Purpose,
    readonly module: string,
  ) {}

  /** Says that the key may rest on something that cannot be checked. */
  cannotFollow(deed: string): void {
    if (this.purpose !== 'compile') this.reads.cannotFollow(deed);
  }
}

/** Runs `work` as a part of this call, or of none. */
export function within<T>(call: Call | undefined, work: () => T): T {
  const outer = current;
  current = call;
  try {
    return work();
  } finally {
    current = outer;
  }
}

/** Tells the call under way, if there is one. What `hear` reads to do so is not heard. */
export function tellCall(hear: (call: Call) => void): void {
  const call = current;
  if (!call) return;
  try {
    within(undefined, () => hear(call));
  } catch (error) {
    // Watching only saves time, and must not fail a transformer that would work without it.
    call.reads.cannotFollow(`could not be watched (${String(error)})`);
  }
}
