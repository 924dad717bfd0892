export { importsOf } from './imports-of';
