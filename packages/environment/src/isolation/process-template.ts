/** Members that lead to the real process's listeners or to its channel to the host. */
const WITHHELD = ['_channel', '_disconnect', '_send', 'channel', 'emit', 'mainModule'];

/** The members that each file's `process` starts with. */
export interface ProcessTemplate {
  /** The ordinary properties, kept apart because assigning them is much faster than defining. */
  plain: Record<string, unknown>;
  /** Read-only members and accessors. */
  special: PropertyDescriptorMap;
}

/** Describes a stand-in for `real`: members have the same attributes, but can all be redefined. */
export function describeProcess(real: NodeJS.Process): ProcessTemplate {
  const plain = new Map<string, unknown>();
  const special: PropertyDescriptorMap = {
    [Symbol.toStringTag]: { value: 'process', writable: true, configurable: true },
  };
  for (const key of Object.getOwnPropertyNames(real)) {
    if (WITHHELD.includes(key) || key === 'exitCode') continue;
    const descriptor = Object.getOwnPropertyDescriptor(real, key)!;
    // `domain` is a plain value until its module loads, and an accessor afterwards.
    if (descriptor.get || key === 'domain') special[key] = forwarding(real, key, descriptor);
    else if (descriptor.writable) plain.set(key, descriptor.value);
    else special[key] = { ...descriptor, configurable: true };
  }
  plain.set('_eventsCount', 0).set('exitCode', undefined);
  // Code under test must not talk to, or cut off, the host. Jest's `send` does nothing either.
  plain.set('send', () => true);
  if (plain.has('disconnect')) plain.set('disconnect', () => {});
  return { plain: Object.fromEntries(plain), special };
}

/** Reads the real member. Assigning, where that is allowed, changes the stand-in only. */
function forwarding(real: object, key: string, original: PropertyDescriptor): PropertyDescriptor {
  function set(this: object, value: unknown) {
    Object.defineProperty(this, key, { value, writable: true });
  }
  return {
    enumerable: original.enumerable,
    configurable: true,
    get: (): unknown => Reflect.get(real, key),
    set: original.set || original.writable ? set : undefined,
  };
}
