// What the package that `quipt --installAsJest` writes hands on to.
export { standInForJest, type JestPackage } from '@quipt/jest';
