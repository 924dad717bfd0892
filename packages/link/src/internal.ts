export { EXPORTS, LINK } from './wrapper';
