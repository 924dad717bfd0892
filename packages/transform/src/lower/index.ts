export { runLowered, type HostScope } from './link/host';
export { createImportMeta } from './link/import-meta';
export { ModuleLink, type LinkedModule, type ModuleHost } from './link/module-link';
export { requestsOf, wrapperFor, type ModuleKind } from './link/wrapper';
export { lower, LOWERING_VERSION, type LoweredModule } from './lower';
export { needsLowering } from './needs-lowering';
export type { Dialect, Interop, LowerOptions } from './options';
