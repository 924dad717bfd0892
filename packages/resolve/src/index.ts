export { createResolver, createResolverAsync } from './create-resolver';
export type { CustomResolver, CustomResolverOptions } from './project/custom-resolver';
export type { ResolverConfig } from './project/config';
export type { ResolveOptions, Resolver } from './project/resolver';
export { resolveFrom } from './resolve-from';
export { findTsconfig, readTsconfig, type CompilerOptions, type Tsconfig } from './tsconfig/read';
