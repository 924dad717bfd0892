// Jest loads pretty-format inside each test's realm, and we load it once, outside. These plugins make
// up for what it looks up on its own global: `Error`, `ArrayBuffer`, `DataView` and `window`.
import { types } from 'node:util';
import type { NewPlugin } from 'pretty-format';

const has = <Key extends string>(value: unknown, key: Key): value is Record<Key, unknown> =>
  typeof value === 'object' && value !== null && key in value;

function inheritsFromError(value: object): boolean {
  const parent = Object.getPrototypeOf(value) as Partial<Error> | null;
  if (parent === null) return false;
  const isErrorPrototype = ['name', 'message', 'toString'].every((key) =>
    Object.hasOwn(parent, key),
  );
  return (isErrorPrototype && parent.name === 'Error') || inheritsFromError(parent);
}

/** Whether a test's own realm would take a value for an error, as it does not Node's `DOMException`. */
export const isError = (value: unknown): value is Error =>
  has(value, 'message') && !(value instanceof DOMException) && inheritsFromError(value);

const errorPlugin: NewPlugin = {
  test: isError,
  serialize: (error: Error) => `[${Error.prototype.toString.call(error)}]`,
};

const nodeExceptionPlugin: NewPlugin = {
  test: (value) => has(value, 'message') && value instanceof DOMException,
  serialize(value: DOMException, config, indentation, depth, refs, print) {
    const plain = Object.create({ constructor: value.constructor }) as object;
    return print(Object.assign(plain, value), config, indentation, depth, refs);
  },
};

/** Without it, another realm's bytes would all print as `[]`, and so all match. */
const bytesPlugin: NewPlugin = {
  test: (value) =>
    has(value, 'byteLength') &&
    !(value instanceof ArrayBuffer || value instanceof DataView) &&
    (types.isArrayBuffer(value) || types.isDataView(value)),
  serialize: (value: ArrayBuffer | DataView, config, indentation, depth, refs, print) =>
    print(inOwnRealm(value), config, indentation, depth, refs),
};

function inOwnRealm(bytes: ArrayBuffer | DataView): ArrayBuffer | DataView {
  if ('buffer' in bytes) return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const copy = new ArrayBuffer(bytes.byteLength);
  new Uint8Array(copy).set(new Uint8Array(bytes));
  return copy;
}

const windowPlugin: NewPlugin = {
  test: (value) => has(value, 'document') && has(value, 'window') && value.window === value,
  serialize: (window: object) => `[${window.constructor.name}]`,
};

export const realmPlugins = [errorPlugin, nodeExceptionPlugin, bytesPlugin, windowPlugin];
