export { FileProfiler } from './file-profiler';
export { PHASES } from './phases';
