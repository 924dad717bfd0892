// Declares the globals for TypeScript. Opt in with `"types": ["@quipt/globals/types"]`, in place of
// @types/jest, which declares the same names.
/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars */
import type { ClassLike, FunctionLike, UnknownFunction } from '@quipt/mock';
import type * as api from './index';

declare global {
  const afterAll: typeof api.afterAll;
  const afterEach: typeof api.afterEach;
  const beforeAll: typeof api.beforeAll;
  const beforeEach: typeof api.beforeEach;
  const describe: typeof api.describe;
  const expect: typeof api.expect;
  const fdescribe: typeof api.fdescribe;
  const fit: typeof api.fit;
  const it: typeof api.it;
  const jest: api.Jest;
  const onTestFinished: typeof api.onTestFinished;
  const test: typeof api.test;
  const xdescribe: typeof api.xdescribe;
  const xit: typeof api.xit;
  const xtest: typeof api.xtest;

  namespace jest {
    type Mock<T extends FunctionLike = UnknownFunction> = api.jest.Mock<T>;
    type MockInstance<T extends FunctionLike = UnknownFunction> = api.jest.MockInstance<T>;
    type Mocked<T> = api.jest.Mocked<T>;
    type MockedClass<T extends ClassLike> = api.jest.MockedClass<T>;
    type MockedFunction<T extends FunctionLike> = api.jest.MockedFunction<T>;
    type MockedObject<T extends object> = api.jest.MockedObject<T>;
    type Replaced<T> = api.jest.Replaced<T>;
    type Spied<T extends ClassLike | FunctionLike> = api.jest.Spied<T>;
    type SpiedClass<T extends ClassLike> = api.jest.SpiedClass<T>;
    type SpiedFunction<T extends FunctionLike> = api.jest.SpiedFunction<T>;
    type SpiedGetter<T> = api.jest.SpiedGetter<T>;
    type SpiedSetter<T> = api.jest.SpiedSetter<T>;

    // Where libraries written for @types/jest, such as jest-dom, declare their matchers.
    interface Matchers<R, T = {}> {}
    interface Expect {}
  }
}

declare module '@quipt/expect' {
  interface Matchers<R extends void | Promise<void>, T = unknown> extends jest.Matchers<R, T> {}
  interface AsymmetricMatchers extends jest.Expect {}
}
