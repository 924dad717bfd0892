export { unpackLibraries } from './libraries';
export { packageLocation, physicalPath } from './locations';
