type Test = (value: unknown) => boolean;

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** A built-in member throws for all but its own kind, of whatever realm. */
function accepts(member: unknown, value: unknown): boolean {
  try {
    Reflect.apply(member as () => unknown, value, []);
    return true;
  } catch {
    return false;
  }
}

function memberOf({ prototype }: { prototype: unknown }, key: PropertyKey): unknown {
  const member: { get?: unknown; value?: unknown } | undefined = Reflect.getOwnPropertyDescriptor(
    prototype as object,
    key,
  );
  return member?.get ?? member?.value;
}

/** Throwing is slow, so ordinary objects are told by their lack of a tag. */
function mayBe(name: string, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  try {
    return Symbol.toStringTag in value || tagOf(value) === name;
  } catch {
    return false;
  }
}

function testFor(kind: { name: string; prototype: unknown } | undefined, key: string): Test {
  if (!kind) return () => false;
  const member = memberOf(kind, key);
  return (value) => mayBe(kind.name, value) && accepts(member, value);
}

const typedArrayName = memberOf(Object.getPrototypeOf(Uint8Array) as never, Symbol.toStringTag);
const isArrayBuffer = testFor(ArrayBuffer, 'byteLength');
// Only pages that are isolated from other origins have it.
const isSharedArrayBuffer = testFor(globalThis.SharedArrayBuffer, 'byteLength');

const hasTag =
  (name: string): Test =>
  (value) =>
    Object(value) === value && tagOf(value) === name;

/** Node's `util.types`, as far as the language can tell. */
export const types = {
  isAnyArrayBuffer: (value) => isArrayBuffer(value) || isSharedArrayBuffer(value),
  isArrayBuffer,
  isAsyncFunction: (value) => typeof value === 'function' && tagOf(value).startsWith('Async'),
  isDataView: testFor(DataView, 'buffer'),
  isDate: testFor(Date, 'getTime'),
  isMap: testFor(Map, 'size'),
  isNativeError: (Error as { isError?: Test }).isError ?? hasTag('Error'),
  isPromise: hasTag('Promise'),
  isProxy: () => false,
  isRegExp: testFor(RegExp, 'source'),
  isSet: testFor(Set, 'size'),
  isTypedArray: (value) => Reflect.apply(typedArrayName as Test, value, []) !== undefined,
} satisfies Record<string, Test>;
