// pretty-format recognises some things by its own globals, and it is loaded outside the test's realm.
import { types } from 'node:util';
import { isError } from '@quipt/expect-utils';
import type { NewPlugin } from 'pretty-format';

const errors: NewPlugin = {
  test: isError,
  serialize: (error: Error) => `[${Error.prototype.toString.call(error)}]`,
};

const buffers: NewPlugin = {
  test: (value) => types.isArrayBuffer(value) && !(value instanceof ArrayBuffer),
  serialize: (buffer: ArrayBuffer, config, indentation, depth, refs, print) =>
    print(Uint8Array.from(new Uint8Array(buffer)).buffer, config, indentation, depth, refs),
};

const views: NewPlugin = {
  test: (value) => types.isDataView(value) && !(value instanceof DataView),
  serialize: (
    { buffer, byteOffset, byteLength }: DataView,
    config,
    indentation,
    depth,
    refs,
    print,
  ) => print(new DataView(buffer, byteOffset, byteLength), config, indentation, depth, refs),
};

const windows: NewPlugin = {
  test: (value: unknown) =>
    typeof value === 'object' &&
    value !== null &&
    'window' in value &&
    'document' in value &&
    value.window === value,
  serialize: (window: object) => `[${window.constructor.name}]`,
};

/** Plugins that print another realm's values as they would print at home. */
export const otherRealms = [errors, buffers, views, windows];
