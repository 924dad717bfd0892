export { knownName } from './choose/entry';
export { readTsJestSetup, type TsJestSetup } from './choose/ts-jest/setup';
export { hasKnownTransformer } from './has-known-transformer';
