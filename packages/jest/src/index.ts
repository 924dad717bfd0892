export { standInForJest, type JestPackage } from './jest-package';
