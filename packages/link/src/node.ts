// The parts that need Node. The main entry runs anywhere.
export { createImportMeta } from './import-meta';
export { runLowered, type HostScope } from './run-lowered';
