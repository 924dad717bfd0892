export { parseDocblock } from './parse';
