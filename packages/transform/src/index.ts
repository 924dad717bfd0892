export { describeTransformers, type TransformerDescription } from './choose/describe';
export { shouldInstrument } from './coverage/should-instrument';
export { createTransformer } from './create-transformer';
export { defaultExport } from './host/default-export';
export { loadHostModule, type HostModuleOptions } from './host/load-host-module';
export { importsOf } from './imports-of';
export {
  createImportMeta,
  lower,
  ModuleLink,
  needsLowering,
  requestsOf,
  wrapperFor,
} from './lower';
export type {
  Interop,
  LinkedModule,
  LoweredModule,
  LowerOptions,
  ModuleHost,
  ModuleKind,
} from './lower';
export { isNativeModule } from './module-format';
export { needsTypecheck, TypeChecker } from './typecheck/start';
export type { CoverageScope, TransformedModule, Transformer, TransformerOptions } from './types';
