export type { MockMetadata, MockMetadataType } from './automock/metadata';
export { ModuleMocker } from './module-mocker';
export { fn, mocked, replaceProperty, spyOn } from './standalone';
export type { Mock, MockInstance, MockResult, MockState, Replaced } from './types/mock';
export type {
  Mocked,
  MockedClass,
  MockedFunction,
  MockedObject,
  MockedShallow,
  Spied,
  SpiedClass,
  SpiedFunction,
  SpiedGetter,
  SpiedSetter,
} from './types/mocked';
export type {
  ClassLike,
  ConstructorLikeKeys,
  FunctionLike,
  MethodLikeKeys,
  PropertyLikeKeys,
  UnknownClass,
  UnknownFunction,
} from './types/signatures';
