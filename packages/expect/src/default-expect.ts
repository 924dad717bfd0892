import { createExpect } from './create-expect';
import type { Expect } from './types/expect';

/** An `expect` for use without a runner. */
export const expect: Expect = createExpect();
