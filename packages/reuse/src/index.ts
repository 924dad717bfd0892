export { Reuse, type RunFile } from './host/reuse';
