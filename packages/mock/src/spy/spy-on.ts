import { createMock, isMock } from '../function/create-mock';
import type { Registry } from '../registry';
import type { Mock } from '../types/mock';
import type { UnknownFunction } from '../types/signatures';
import {
  assign,
  configurableDescriptor,
  findDescriptor,
  missingProperty,
  propertyError,
  type Target,
} from './target';

const { apply } = Reflect;

/** Which half of an accessor property to spy on. */
export type AccessType = 'get' | 'set';

/** Replaces a method with a mock that calls it. A method that is already a mock is left alone. */
export function spyOnMethod(registry: Registry, object: Target, key: PropertyKey): Mock {
  const original = object[key];
  if (!original) throw missingProperty(key);
  if (isMock(original)) return original;
  if (typeof original !== 'function') throw notAFunction(key, original);

  const descriptor = findDescriptor(object, key);
  return installSpy(registry, original as UnknownFunction, (spy) =>
    // Compiled ES modules expose their exports through getters.
    descriptor?.get
      ? swapAccessor(object, key, descriptor, { get: () => spy })
      : assign(object, key, spy),
  );
}

/** Replaces a getter or a setter with a mock that calls it. */
export function spyOnAccessor(
  registry: Registry,
  object: Target,
  key: PropertyKey,
  accessType: AccessType,
): Mock {
  const descriptor = configurableDescriptor(object, key);
  const original = (descriptor as Partial<Record<AccessType, UnknownFunction>>)[accessType];
  if (!original) throw propertyError(key, `does not have access type ${accessType}`);
  if (isMock(original)) return original;
  return installSpy(registry, original, (spy) =>
    swapAccessor(object, key, descriptor, { [accessType]: spy }),
  );
}

function installSpy(
  registry: Registry,
  original: UnknownFunction,
  install: (spy: Mock) => () => void,
): Mock {
  const spy = createMock(registry, { restore: () => restore() });
  spy.mockImplementation(function (this: unknown, ...args) {
    return apply(original, this, args);
  });
  const restore = registry.onRestore(install(spy));
  return spy;
}

/** Redefines one half of an accessor and returns the way back, which spares the other half. */
function swapAccessor(
  object: Target,
  key: PropertyKey,
  descriptor: PropertyDescriptor,
  half: Pick<PropertyDescriptor, AccessType>,
): () => void {
  const accessType = 'get' in half ? 'get' : 'set';
  const original = { [accessType]: Reflect.get(descriptor, accessType) as unknown };
  const isInherited = !Object.hasOwn(object, key);
  Object.defineProperty(object, key, { ...descriptor, ...half });
  return () => {
    const current = Object.getOwnPropertyDescriptor(object, key);
    Object.defineProperty(object, key, current && accessType in current ? original : descriptor);
    const own = Object.getOwnPropertyDescriptor(object, key)!;
    const isCopy = isInherited && own.get === descriptor.get && own.set === descriptor.set;
    if (isCopy) Reflect.deleteProperty(object, key);
  };
}

function notAFunction(key: PropertyKey, value: unknown): TypeError {
  const name = String(key);
  const advice =
    typeof value === 'object'
      ? ''
      : ` If you are trying to mock a property, use \`jest.replaceProperty(object, '${name}', value)\` instead.`;
  return new TypeError(
    `Cannot spy on the \`${name}\` property because it is not a function; ${typeof value} given instead.${advice}`,
  );
}
