export { needsTypecheck, TypeChecker } from './start';
