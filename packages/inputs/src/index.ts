export { digest } from './digest';
export { DiskView } from './disk-view';
export { ABSENT, UNKNOWN, type Fact, type InputKind } from './fact';
export { Inputs } from './inputs';
export { noteResolution } from './resolution';
