export { needsTypecheck } from './entries';
export { TypeChecker } from './type-checker';
