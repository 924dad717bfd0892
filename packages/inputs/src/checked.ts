import type { DiskView } from './disk-view';
import type { Fact } from './fact';
import { Inputs } from './inputs';

/** Something that is kept in memory, and asked for far more often than its view is renewed. */
export interface Checked {
  /** The view's count of renewals when its facts last held. They hold until that changes. */
  heldAt?: number;
}

/** `Inputs.hold`, at most once between two renewals. */
export function holdsStill(kept: Checked, facts: readonly Fact[], view: DiskView): boolean {
  if (kept.heldAt === view.renewals) return true;
  if (!Inputs.hold(facts, view)) return false;
  kept.heldAt = view.renewals;
  return true;
}
