export { createWorker } from './create-worker';
export { serve } from './process/serve';
