export { createModuleCache, type ModuleCache, type ModuleCacheOptions } from './cache/module-cache';
export type { ModuleControls } from './mocks/controls';
export type { RuntimeEnvironment, RuntimeObserver, RuntimeOptions } from './options';
export { Runtime } from './runtime';
