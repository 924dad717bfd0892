export { observeInputs } from './worker/observe-inputs';
export type { RecordedProject } from './worker/recorder';
