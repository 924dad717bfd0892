export { readInitialOptions } from './sources/initial-options';
export { defaultsOfJest } from './sources/older-jest';
