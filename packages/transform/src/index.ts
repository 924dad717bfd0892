export { defaultExport, loadHostModule, type HostModuleOptions } from '@quipt/host-loader';
export { ModuleLink, requestsOf, wrapperFor } from '@quipt/link';
export type { Interop, LinkedModule, ModuleHost, ModuleKind } from '@quipt/link';
export { createImportMeta } from '@quipt/link/node';
export { lower, needsLowering, type LoweredModule, type LowerOptions } from '@quipt/lower';
export {
  createTransformer,
  describeTransformers,
  shouldInstrument,
} from '@quipt/project-transformer';
export type {
  CoverageScope,
  TransformedModule,
  Transformer,
  TransformerDescription,
  TransformerOptions,
} from '@quipt/project-transformer';
export { isNativeModule } from '@quipt/resolve/internal';
export { needsTypecheck, TypeChecker } from '@quipt/typecheck';
export { importsOf } from '@quipt/graph';
