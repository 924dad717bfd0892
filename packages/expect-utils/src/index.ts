export { equals } from './compare/comparison';
export { findDifferences } from './compare/differences';
export type { DifferenceOptions } from './compare/differences';
export { formatPath } from './paths/format-path';
export { getPath, pathAsArray } from './paths/property-path';
export type { PathResult } from './paths/property-path';
export type { BuiltinTester } from './testers/from-rule';
export { iterableEquality } from './testers/iterable';
export { arrayBufferEquality, sparseArrayEquality, typeEquality } from './testers/strict';
export { getObjectSubset, subsetEquality } from './testers/subset';
export type {
  AsymmetricMatcher,
  Difference,
  EqualsFunction,
  FunctionParameters,
  PathStep,
  Tester,
  TesterContext,
} from './types';
export { getObjectKeys } from './values/keys';
export { emptyObject, isA, isAsymmetricMatcher, isError, isOneline } from './values/kinds';
export { partition } from './values/partition';
export { builtinName, isInstanceOf } from './values/realms';
