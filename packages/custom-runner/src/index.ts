export { CallbackTestRunner, EmittingTestRunner, TestRunner } from './test-runner';
