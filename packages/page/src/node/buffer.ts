// The slash names the package, and not Node's module.
export { Buffer } from 'buffer/';
