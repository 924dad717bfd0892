export { digest } from './digest';
export { DiskView } from './disk-view';
export { ABSENT, type Fact, type InputKind } from './fact';
export { Inputs } from './inputs';
export { noteResolution } from './resolution';
