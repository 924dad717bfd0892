import type { Registry } from '../registry';
import type { Mock, MockState } from '../types/mock';
import type { UnknownFunction } from '../types/signatures';
import { Controller } from './controller';
import { withImplementation } from './with-implementation';

// Taken once, because a test may spy on them.
const { apply } = Reflect;
const { defineProperty } = Object;

interface MockOptions {
  name?: string;
  length?: number;
  /** Undoes whatever put the mock in place. */
  restore?: () => void;
  /** Prepares `this` when the mock is called as a constructor. */
  construct?: (instance: Record<string, unknown>) => void;
}

/** Tells whether a value is a mock function, of any mocker. */
export const isMock = (value: unknown): value is Mock =>
  value != null && (value as Partial<Mock>)._isMockFunction === true;

/** Makes a mock function with no implementation. */
export function createMock(
  registry: Registry,
  { name, length, restore, construct }: MockOptions = {},
  controller = new Controller(registry),
): Mock {
  // Jest's name for it, which shows in snapshots of instances and of mocked components.
  function mockConstructor(this: unknown, ...args: unknown[]): unknown {
    const result = controller.record(this, args);
    try {
      if (construct && this instanceof mock) construct(this as Record<string, unknown>);
      const implementation = controller.behaviour.take(args) ?? mock._protoImpl;
      result.value = implementation ? apply(implementation, this, args) : undefined;
      result.type = 'return';
      return result.value;
    } catch (error) {
      result.type = 'throw';
      result.value = error;
      throw error;
    }
  }
  const mock = mockConstructor as Mock;
  registry.realm.adopt(mock);
  if (name) defineProperty(mock, 'name', { value: name });
  if (length) defineProperty(mock, 'length', { value: length });
  addMembers(mock, controller, restore);
  return mock;
}

/** As in Jest, the members are own, enumerable and need no `this`: people copy and detach them. */
function addMembers(mock: Mock, controller: Controller, restore?: () => void): void {
  const { registry } = controller;
  const { realm } = registry;
  const always = (fn: UnknownFunction) => {
    controller.behaviour.lasting = fn;
    return mock;
  };
  const once = (fn: UnknownFunction) => {
    const { once } = controller.behaviour;
    once[once.length] = fn;
    return mock;
  };
  // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- the user's choice
  const reject = (reason: unknown) => realm.Promise.reject(reason);

  mock._isMockFunction = true;
  defineProperty(mock, 'mock', {
    enumerable: true,
    get: () => controller.state,
    set: (state: MockState) => void (controller.state = state),
  });
  mock.getMockImplementation = () => controller.behaviour.lasting;
  mock.getMockName = () => controller.behaviour.name ?? 'jest.fn()';
  mock.mockName = (name) => {
    if (name) controller.behaviour.name = name;
    return mock;
  };
  mock.mockClear = () => {
    controller.clear();
    return mock;
  };
  mock.mockReset = () => {
    controller.reset();
    return mock;
  };
  mock.mockRestore = mock[Symbol.dispose] = () => {
    controller.reset();
    restore?.();
  };
  mock.mockImplementation = always;
  mock.mockImplementationOnce = once;
  mock.mockReturnThis = () =>
    always(function (this: unknown) {
      return this;
    });
  mock.mockReturnValue = (value) => always(() => value);
  mock.mockReturnValueOnce = (value) => once(() => value);
  mock.mockResolvedValue = (value) => always(() => realm.Promise.resolve(value));
  mock.mockResolvedValueOnce = (value) => once(() => realm.Promise.resolve(value));
  mock.mockRejectedValue = (value) => always(() => reject(value));
  mock.mockRejectedValueOnce = (value) => once(() => reject(value));
  mock.withImplementation = (fn: UnknownFunction, callback: () => unknown) =>
    withImplementation(controller, fn, callback) as Promise<void>;
  mock.whenCalledWith = (...pattern) => {
    const owner = new Controller(registry);
    const branch = createMock(registry, {}, owner);
    controller.behaviour.branches.push({ pattern, mock: branch, owner });
    return branch;
  };
}
