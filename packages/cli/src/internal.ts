export { runAsJest, runCliAsJest } from './as-jest';
