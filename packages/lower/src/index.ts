export { lower, type LoweredModule } from './lower';
export { needsLowering } from './needs-lowering';
export type { Dialect, LowerOptions } from './options';
