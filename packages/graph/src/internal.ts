export { ImportGraph, type GraphOptions } from './import-graph';
export type { DependencyExtractor } from './sources';
