const NAMES = [
  ...['Object', 'Function', 'Array', 'Promise', 'Date', 'RegExp', 'Map', 'Set'],
  ...['Error', 'AggregateError', 'EvalError', 'RangeError', 'ReferenceError', 'SyntaxError'],
  ...['TypeError', 'URIError', 'ArrayBuffer', 'SharedArrayBuffer', 'DataView'],
  ...['Int8Array', 'Int16Array', 'Int32Array', 'BigInt64Array', 'Float32Array', 'Float64Array'],
  ...['Uint8Array', 'Uint8ClampedArray', 'Uint16Array', 'Uint32Array', 'BigUint64Array'],
];

const HOST_CLASSES = NAMES.map((name) => [name, Reflect.get(globalThis, name) as object] as const);

/** What `instanceof` does for a class that has no `Symbol.hasInstance` of its own. */
const inherits = Function.prototype.call.bind(Function.prototype[Symbol.hasInstance]) as (
  type: unknown,
  value: unknown,
) => boolean;

/**
 * Node's own modules make their errors, arrays and promises outside the test's realm. This makes
 * the realm's built-in classes accept those as instances.
 */
export function acceptHostInstances(global: typeof globalThis): void {
  for (const [name, hostClass] of HOST_CLASSES) {
    const ownClass = Reflect.get(global, name) as object | undefined;
    if (!ownClass || ownClass === hostClass) continue;
    Object.defineProperty(ownClass, Symbol.hasInstance, {
      configurable: true,
      // Subclasses inherit this method, and for them it must stay the ordinary check.
      value(this: unknown, value: unknown) {
        return inherits(this, value) || (this === ownClass && inherits(hostClass, value));
      },
    });
  }
}
