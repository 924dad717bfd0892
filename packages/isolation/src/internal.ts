export { activeHandles, activeRequests, countActive, nameOfHandle } from './active';
export { fileClockLead, setFileClockLead } from './clocks';
export type { LoadListener } from './load-listener';
export {
  beforeRequire,
  loadCoreModule,
  shieldLoader,
  watchLoads,
  withAliases,
  withSourceEdit,
  type Aliases,
} from './node-loader';
export { isDeadline, startDeadline } from './deadline';
export { noteGlobalUse, noteRealm, watchUse } from './in-use';
export { exit, nextTurn, readSync, sleep, warn, writeSync } from './originals';
export type { Door, DoorKind } from './outside/doors';
export {
  mayHoldUnwatchedDoors,
  openAllDoors,
  openDoors,
  watchOutside,
  type Watcher,
} from './outside/watch';
export { before, cloningThrough, wrap, type Around } from './outside/wrap';
export { asOwnWork, awaitOwnWork, hasOwnWorkPending, isOwnWork } from './own-work';
export { countPatches, isOwnPatch, patch } from './patch';
export { guardFsBinding, withRealBinding, withRealFs } from './real-fs';
export { SharedObjects } from './undo/shared-objects';
