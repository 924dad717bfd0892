import { JSDOMEnvironment } from './jsdom/jsdom-environment';
import { NodeEnvironment } from './node/node-environment';

const packageOf = (Environment: unknown) => ({
  __esModule: true,
  default: Environment,
  TestEnvironment: Environment,
});

/** Stand-ins for Jest's packages, so that users' environments extend ours, with or without Jest. */
export const environmentPackages: Record<string, () => unknown> = {
  'jest-environment-node': () => packageOf(NodeEnvironment),
  'jest-environment-jsdom': () => packageOf(JSDOMEnvironment),
  '@jest/environment-jsdom-abstract': () => packageOf(JSDOMEnvironment),
};
