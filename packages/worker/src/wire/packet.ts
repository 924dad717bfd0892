import { inspect, types } from 'node:util';

/** What structured cloning loses of an error. */
interface ErrorRecord {
  /** Stands for the error in the value. One clone keeps the two the same object. */
  standIn: object;
  /** The nearest standard class. */
  kind: string;
  properties: [key: string, value: unknown, enumerable: boolean][];
}

/** A value ready for structured cloning, with the records of any errors in it. */
export type Packet = [value: unknown, errors?: ErrorRecord[], valueIsError?: boolean];

const SAFE_DEPTH = 1000;

const ERROR_CLASSES: Record<string, { prototype: Error }> = {
  AggregateError,
  EvalError,
  RangeError,
  ReferenceError,
  SyntaxError,
  TypeError,
  URIError,
};

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const isError = (value: unknown): value is Error =>
  types.isNativeError(value) || value instanceof Error || value instanceof DOMException;
/** Objects that cloning copies property by property, as opposed to dates, buffers and the like. */
const isRecord = (value: object) => Object.prototype.toString.call(value) === '[object Object]';

function childrenOf(value: object): Iterable<unknown> {
  if (Array.isArray(value)) return value as unknown[];
  if (isRecord(value)) return Object.values(value) as unknown[];
  if (types.isMap(value)) return [...value.keys(), ...value.values()];
  return types.isSet(value) ? value : [];
}

/** Goes through a value level by level. */
function survey(root: object): { depth: number; holdsError: boolean } {
  const depths = new Map([[root, 0]]);
  const found = { depth: 0, holdsError: false };
  // A map visits what is added to it on the way, which makes it both the queue and the memory.
  for (const [object, depth] of depths) {
    found.depth = depth;
    found.holdsError ||= isError(object);
    for (const child of childrenOf(object)) {
      if (isObject(child) && !depths.has(child)) depths.set(child, depth + 1);
    }
  }
  return found;
}

/** Copies a value, with a blank stand-in for each error. */
class Packer {
  readonly errors: ErrorRecord[] = [];
  readonly #copies = new Map<object, object>();

  copy(value: unknown): unknown {
    if (!isObject(value)) return value;
    const known = this.#copies.get(value);
    if (known) return known;
    if (isError(value)) return this.#standIn(value);
    if (types.isMap(value)) {
      const map = this.#remember(value, new Map());
      for (const [key, item] of value) map.set(this.copy(key), this.copy(item));
      return map;
    }
    if (types.isSet(value)) {
      const set = this.#remember(value, new Set());
      for (const item of value) set.add(this.copy(item));
      return set;
    }
    if (!Array.isArray(value) && !isRecord(value)) return value;
    const copy = this.#remember(value, Array.isArray(value) ? new Array(value.length) : {});
    for (const [key, item] of Object.entries(value)) define(copy, key, this.copy(item), true);
    return copy;
  }

  #remember<Copy extends object>(original: object, copy: Copy): Copy {
    this.#copies.set(original, copy);
    return copy;
  }

  #standIn(error: Error): Error {
    const standIn = this.#remember(error, new Error());
    const kind = Object.keys(ERROR_CLASSES).find((name) => inheritsFrom(error, name)) ?? 'Error';
    const record: ErrorRecord = { standIn, kind, properties: [] };
    this.errors.push(record);
    // A DOMException has its name, message and code on its prototype.
    const inherited = ['name', 'message', 'stack', ...('code' in error ? ['code'] : [])];
    for (const key of new Set([...inherited, ...Object.getOwnPropertyNames(error)])) {
      const value = this.copy(Reflect.get(error, key));
      record.properties.push([key, value, Object.prototype.propertyIsEnumerable.call(error, key)]);
    }
    return standIn;
  }
}

/** By name, since the error may be of another realm. */
function inheritsFrom(error: object, className: string): boolean {
  const parent = Object.getPrototypeOf(error) as object | null;
  return (
    parent !== null && (parent.constructor?.name === className || inheritsFrom(parent, className))
  );
}

function define(target: object, key: string, value: unknown, enumerable: boolean): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}

/** An error is worth more than the socket or callback that hangs on it, so those are described. */
function cloneableOrDescribed(value: unknown): unknown {
  try {
    structuredClone(value);
    return value;
  } catch {
    return inspect(value, { depth: 1 });
  }
}

/** Prepares a value so that the errors in it keep their class, cause and own properties. */
export function pack(value: unknown): Packet {
  if (!isObject(value)) return [value];
  const { depth, holdsError } = survey(value);
  // Reading takes more stack than writing. A failure here rejects a call; there, it ends a process.
  if (depth > SAFE_DEPTH) structuredClone(value);
  if (!holdsError) return [value];
  const packer = new Packer();
  const copy = packer.copy(value);
  for (const { properties } of packer.errors) {
    for (const property of properties) property[1] = cloneableOrDescribed(property[1]);
  }
  return [copy, packer.errors, isError(value)];
}

/** The value of a packet that has crossed. */
export function unpack([value, errors, valueIsError]: Packet): unknown {
  if (!errors) return value;
  for (const { standIn, kind, properties } of errors) {
    Object.setPrototypeOf(standIn, (ERROR_CLASSES[kind] ?? Error).prototype);
    for (const [key, property, enumerable] of properties)
      define(standIn, key, property, enumerable);
  }
  // With `serialization: 'json'` the value and its stand-in arrive as two objects.
  return valueIsError ? errors[0]!.standIn : value;
}
