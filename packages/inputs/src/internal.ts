export { fsUseOf, pathOfArgument, type FsUse } from './fs-call';
