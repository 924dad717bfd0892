import type { BuiltinOptions } from '../builtin/options';

/** The options for a file that no Babel, SWC or ts-jest setting speaks for. */
export function defaultOptions(_path: string): BuiltinOptions {
  return { jsx: { runtime: 'automatic' }, hoist: true, interop: 'babel' };
}
