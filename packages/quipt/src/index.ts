export { run, runCLI, type CliResult } from '@quipt/cli';
export { defaults, defineConfig, mergeConfig, type Config } from '@quipt/config';
export {
  afterAll,
  afterEach,
  beforeAll,
  beforeEach,
  describe,
  expect,
  fdescribe,
  fit,
  it,
  jest,
  onTestFinished,
  quipt,
  skipTest,
  test,
  xdescribe,
  xit,
  xtest,
} from '@quipt/globals';
export type { ExtendedTest, Fixtures } from '@quipt/globals';
export { inject, provide, type ProvidedContext } from '@quipt/provided';
