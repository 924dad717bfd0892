import { unpack } from './unpack';

/** One test file's `inject`. As in Vitest, a key that nobody provided gives `undefined`. */
export function createInject(
  packed: Record<string, string>,
  global: object,
): (key: string) => unknown {
  const copies = new Map<string, unknown>();
  return (key) => {
    if (!copies.has(key) && Object.hasOwn(packed, key))
      copies.set(key, unpack(packed[key]!, global));
    return copies.get(key);
  };
}
