export type { Interop } from './interop';
export { ModuleLink, type LinkedModule, type ModuleHost } from './module-link';
export { requestsOf, wrapperFor, type ModuleKind } from './wrapper';
