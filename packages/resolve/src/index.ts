export type { CustomResolver, CustomResolverOptions } from './project/custom-resolver';
export type { ResolverConfig } from './project/config';
export { createResolver, type ResolveOptions, type Resolver } from './project/resolver';
export { resolveFrom } from './resolve-from';
export { findTsconfig, readTsconfig, type CompilerOptions, type Tsconfig } from './tsconfig/read';
