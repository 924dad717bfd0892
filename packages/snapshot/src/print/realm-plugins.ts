// Jest loads pretty-format inside each test's realm, and we load it once, outside. These plugins
// make up for the two things that it looks up on its own global: `Error` and `window`.
import type { NewPlugin } from 'pretty-format';

const hasMessage = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && 'message' in value;

/** The prototype just short of the end of the chain: `Error.prototype` for any kind of error. */
function rootPrototype(value: object): object | undefined {
  const chain: object[] = [];
  for (let link: unknown = value; (link = Object.getPrototypeOf(link));) chain.push(link);
  return chain.at(-2);
}

/** Prints Node's `DOMException` as an object, since it does not inherit from a test's `Error`. */
const nodeExceptionPlugin: NewPlugin = {
  test: (value: unknown) => hasMessage(value) && value instanceof DOMException,
  serialize(value: DOMException, config, indentation, depth, refs, print) {
    const plain = Object.create({ constructor: value.constructor }) as object;
    return print(Object.assign(plain, value), config, indentation, depth, refs);
  },
};

/** Prints what inherits from another realm's `Error` without being made by it, as an error. */
const foreignErrorPlugin: NewPlugin = {
  test(value: unknown) {
    if (!hasMessage(value)) return false;
    const root = rootPrototype(value);
    const name: unknown = root && Object.getOwnPropertyDescriptor(root, 'name')?.value;
    return name === 'Error' && Object.hasOwn(root!, 'toString') && Object.hasOwn(root!, 'message');
  },
  serialize: (error: Error) => `[${Error.prototype.toString.call(error)}]`,
};

/** Prints a DOM's window by name only. */
const windowPlugin: NewPlugin = {
  test: (value: { window?: unknown } | null) =>
    typeof value === 'object' && value !== null && 'document' in value && value.window === value,
  serialize: (window: object) => `[${window.constructor.name}]`,
};

export const realmPlugins = [nodeExceptionPlugin, foreignErrorPlugin, windowPlugin];
