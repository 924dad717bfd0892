export { parseDocblock } from '@quipt/docblock';
export { environmentPackages } from './environment-packages';
export { JSDOMEnvironment } from './jsdom/jsdom-environment';
export { explainMissingGlobal } from './jsdom/missing-globals';
export { NodeEnvironment } from './node/node-environment';
export type {
  EnvironmentClass,
  EnvironmentConfig,
  EnvironmentContext,
  TestEnvironment,
  TestGlobal,
} from './types';
