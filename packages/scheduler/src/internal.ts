export { chooseExecutor } from './choose-executor';
export { dispatch } from './dispatch';
export type { Executor, RunContext } from './executor';
export { FileQueue } from './file-queue';
export { orderFiles, type AnySequencer } from './order-files';
export { Sequencer } from './sequencer';
export { updateTimings } from './timings';
