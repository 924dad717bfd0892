export { CustomRunner } from './custom-runner';
export { jestRunnerPackage } from './test-runner';
