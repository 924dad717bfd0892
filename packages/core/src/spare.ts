export { startSpareWorker } from '@quipt/pool';
