export { importsOf } from './syntax/imports-of';
