export { exportConditions } from './project/conditions';
export { ManualMocks, mockNameOf } from './project/manual-mocks';
export { Tracer, type Trace } from './project/tracer';
export { filesIn, nearestFile, readManifest } from './lookup/nearest-file';
export { isModuleToNode, isNativeModule, mayHoist } from './project/module-format';
