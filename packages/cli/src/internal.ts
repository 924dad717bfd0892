export { runAsJest, runCliAsJest } from './as-jest';
export { main } from './run';
