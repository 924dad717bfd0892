/** An object seen as a bag of properties. */
export type Target = Record<PropertyKey, unknown>;

/** Refuses what cannot have a property changed. `method` is the name to blame. */
export function checkTarget(method: string, object: unknown, key: unknown): Target {
  if (object === null || (typeof object !== 'object' && typeof object !== 'function')) {
    const type = object === null ? 'null' : typeof object;
    throw new Error(`Cannot use ${method} on a primitive value; ${type} given`);
  }
  if (key == null) throw new Error('No property name supplied');
  return object as Target;
}

/** An error that reads "Property `key` …". */
export const propertyError = (key: PropertyKey, fault: string): Error =>
  new Error(`Property \`${String(key)}\` ${fault}`);

/** The error for a property that is not there. */
export const missingProperty = (key: PropertyKey): Error =>
  propertyError(key, 'does not exist in the provided object');

/** The descriptor of an own or inherited property. */
export function findDescriptor(object: object, key: PropertyKey): PropertyDescriptor | undefined {
  for (let owner: object | null = object; owner; owner = Reflect.getPrototypeOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    if (descriptor) return descriptor;
  }
  return undefined;
}

/** The descriptor of a property that exists and may be redefined. */
export function configurableDescriptor(object: object, key: PropertyKey): PropertyDescriptor {
  const descriptor = findDescriptor(object, key);
  if (!descriptor) throw missingProperty(key);
  if (!descriptor.configurable) throw propertyError(key, 'is not declared configurable');
  return descriptor;
}

/** Assigns a property and returns the way back. An inherited one is shadowed, then uncovered. */
export function assign(object: Target, key: PropertyKey, value: unknown): () => void {
  const original = object[key];
  const wasOwn = Object.hasOwn(object, key);
  object[key] = value;
  return () => {
    if (wasOwn) object[key] = original;
    else delete object[key];
  };
}
