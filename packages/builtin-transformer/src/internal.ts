export {
  compileBuiltin,
  compileOutput,
  compileUntransformed,
  lookUpTypes,
  withoutShebang,
  type Compiled,
} from './compile';
export {
  createDefaults,
  fromCompilerOptions,
  PLAIN,
  yearOf,
  type Defaults,
} from './compiler-options';
export { hasConstruct, type ConstructName } from './constructs/find';
export { oddJsx } from './constructs/jsx';
export { newerThan } from './constructs/language';
export { lazy, memoize } from './lazy';
export { ModuleStore, type Address } from './module-store';
export { isScript, isTypeScript, type BuiltinOptions } from './options';
export { readSettings, settingsOf, stringOf, versionOf, type Settings } from './settings';
export { type SourceFile } from './source-file';
export { anchorSources, readMapComment } from './source-map-comment';
export { type Stage } from './stage';
export { SourceError } from './syntax-error';
export { TypeLookup } from './whole-program/type-lookup';
