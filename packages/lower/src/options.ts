import type { Interop } from '@quipt/link';

/**
 * The compiler whose CommonJS output the project's tests were written against.
 * - `babel` hoists only some forms of `jest.mock`, and refuses factories that read outer variables.
 * - `tsc` leaves imports where they stand and reads exported variables from `exports`, so a spy on
 *   one is seen inside its own module.
 * - `swc` does none of these.
 */
export type Dialect = 'babel' | 'swc' | 'tsc';

export interface LowerOptions {
  /** For error messages and the source map. */
  filename: string;
  /** Whether `jest.mock` and its kin move to the top of their block, above imports. */
  hoist: boolean;
  /** Defaults to `babel`. */
  interop?: Interop;
  /** Without one, as `swc`, but the constants that a hoisted call reads move with it. */
  dialect?: Dialect;
  /**
   * `false` imitates an ES5 target, where a top-level `let`, `const` or class that is read
   * too early, typically by a mock factory, is `undefined` instead of an error.
   */
  deadZone?: boolean;
  /** The top-level `this` is `undefined` in CommonJS too, as when every file is parsed as a module. */
  thisIsUndefined?: boolean;
  /** For Babel: an `export {}` only took the place of types, too late to count as an export. */
  emptyExportIsAdded?: boolean;
  /** For `tsc` before 5.5, which does not yet list a module's functions after its other names. */
  exportsInSourceOrder?: boolean;
}
