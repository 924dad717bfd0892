export { ManualMocks } from './project/manual-mocks';
export { filesIn, nearestFile, readManifest } from './lookup/nearest-file';
export { isModuleToNode, isNativeModule, mayHoist } from './project/module-format';
