export { knownName } from './choose/entry';
export { readTsJestSetup, type TsJestSetup } from './choose/ts-jest';
export { hasKnownTransformer } from './has-known-transformer';
