import { createCircus } from './create-circus';
import type { Circus } from './types/circus';

/** The instance behind this package's functions. Inside a run, a test file gets its own instead. */
export const circus: Circus = createCircus();

export const { getState, setState, resetState, addEventHandler, removeEventHandler, run } = circus;
export const { globals, skipTest } = circus;
export const { describe, fdescribe, xdescribe, test, it, fit, xit, xtest } = globals;
export const { beforeAll, beforeEach, afterEach, afterAll, onTestFinished } = globals;
