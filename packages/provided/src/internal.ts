export { collectProvided } from './api';
export { createInject } from './inject';
