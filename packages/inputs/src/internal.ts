export { holdsStill, type Checked } from './checked';
export { fsUseOf, pathOfArgument, type FsUse } from './fs-call';
