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
  test,
  xdescribe,
  xit,
  xtest,
} from '@quipt/globals';
