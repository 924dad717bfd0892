import { isMock } from '../function/create-mock';
import type { Realm } from '../realm';

/** The kinds of value that automatic mocks tell apart. */
export type MockMetadataType =
  'array' | 'collection' | 'constant' | 'function' | 'null' | 'object' | 'regexp' | 'undefined';

/** The shape of a value: enough to build a mock of it. */
export interface MockMetadata<T = unknown, Type = MockMetadataType> {
  type?: Type;
  members?: Record<string, MockMetadata<T>>;
  /** Names this node, so that others can refer to it. */
  refID?: number;
  /** In place of all else: the `refID` of the node that this one repeats. */
  ref?: number;
  /** For constants and collections, which are kept as they are. */
  value?: T;
  name?: string;
  length?: number;
  /** For a function that was a mock already: its implementation. */
  mockImpl?: T;
}

/** By `Object.prototype.toString` tag. Values with any other tag are left out, as in Jest. */
const TYPES: Record<string, MockMetadataType | undefined> = {
  Array: 'array',
  AsyncFunction: 'function',
  AsyncGeneratorFunction: 'function',
  Boolean: 'constant',
  Function: 'function',
  GeneratorFunction: 'function',
  Map: 'collection',
  Module: 'object',
  Null: 'null',
  Number: 'constant',
  Object: 'object',
  RegExp: 'regexp',
  Set: 'collection',
  String: 'constant',
  Symbol: 'constant',
  Undefined: 'undefined',
  WeakMap: 'collection',
};

const FUNCTION_INTERNALS = new Set(['arguments', 'callee', 'caller', 'length', 'name']);
const MOCK_MEMBER = /^(?:mock|getMock|_isMockFunction$|withImplementation$|whenCalledWith$)/;

const typeOf = (value: unknown) => TYPES[Object.prototype.toString.call(value).slice(8, -1)];

/** Describes `value`, or gives null if it is of a kind that cannot be mocked. */
export function readMetadata(
  realm: Realm,
  value: unknown,
  seen: Map<unknown, number>,
): MockMetadata | null {
  const ref = seen.get(value);
  if (ref !== undefined) return { ref };
  const type = typeOf(value);
  if (!type) return null;
  if (type === 'constant' || type === 'collection' || type === 'null' || type === 'undefined') {
    return { type, value };
  }

  const metadata: MockMetadata = { type };
  const mock = type === 'function' && isMock(value) ? value : undefined;
  if (type === 'function') metadata.name = (value as () => void).name;
  if (mock) metadata.mockImpl = mock.getMockImplementation();
  metadata.refID = seen.size;
  seen.set(value, metadata.refID);
  if (type === 'array') return metadata;

  for (const key of memberKeys(realm, value as object)) {
    if (mock && MOCK_MEMBER.test(key)) continue;
    const member = readMetadata(realm, (value as Record<string, unknown>)[key], seen);
    if (member) (metadata.members ??= {})[key] = member;
  }
  return metadata;
}

/** Own and inherited string keys. Getters are not run, except those that export from a module. */
function memberKeys(realm: Realm, value: object): Set<string> {
  const roots = [
    ...[realm.objectPrototype, realm.functionPrototype, realm.RegExp.prototype],
    ...[Object.prototype, Function.prototype, RegExp.prototype],
  ];
  const keys = new Set<string>();
  let owner: object | null = value;
  for (; owner && !roots.includes(owner); owner = Reflect.getPrototypeOf(owner)) {
    const isFunction = typeOf(owner) === 'function';
    for (const key of Object.getOwnPropertyNames(owner)) {
      if (isFunction && FUNCTION_INTERNALS.has(key)) continue;
      if (!Object.getOwnPropertyDescriptor(owner, key)?.get || isModule(owner)) keys.add(key);
    }
  }
  return keys;
}

function isModule(object: object): boolean {
  const marks = object as { __esModule?: unknown; [Symbol.toStringTag]?: unknown };
  return Boolean(marks.__esModule) || marks[Symbol.toStringTag] === 'Module';
}
