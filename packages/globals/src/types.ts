// Declares the globals for TypeScript. Opt in with `"types": ["@quipt/globals/types"]`, in place of
// @types/jest, which declares the same names.
import './ambient/expect';
import './ambient/mock-functions';
import './ambient/mocked';
import './ambient/tests';
import type { AmbientExpect } from './ambient/expect';
import type { AmbientJest } from './ambient/jest-object';

declare global {
  var afterAll: jest.Lifecycle;
  var afterEach: jest.Lifecycle;
  var beforeAll: jest.Lifecycle;
  var beforeEach: jest.Lifecycle;
  var describe: jest.Describe;
  var expect: AmbientExpect;
  var fdescribe: jest.Describe;
  var fit: jest.It;
  var it: jest.It;
  var jest: AmbientJest;
  var onTestFinished: jest.Lifecycle;
  var test: jest.It;
  var xdescribe: jest.Describe;
  var xit: jest.It;
  var xtest: jest.It;

  /** @deprecated Exists only for the compiler, so a call fails with a `ReferenceError`. Throw instead. */
  function fail(error?: unknown): never;

  interface ImportMeta {
    jest: AmbientJest;
  }
}
