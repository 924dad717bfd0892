export {
  afterAll,
  afterEach,
  beforeAll,
  beforeEach,
  describe,
  fdescribe,
  fit,
  it,
  onTestFinished,
  skipTest,
  test,
  xdescribe,
  xit,
  xtest,
} from './declarations';
export type { ExtendedTest, Fixtures } from '@quipt/circus';
export { expect } from './expect';
export type { FakeTimersConfig } from './jest/clock';
export { createJest } from './jest/create-jest';
export type { Jest, JestFactory, JestOptions, MockHygiene } from './jest/create-jest';
export type { MockOptions, ModuleControls } from './jest/module-controls';
export { quipt, quipt as jest } from './standalone';
