export { bind } from './bind';
export { createEach, each as default } from './each';
export type { BoundTable, EachApi, TableFirst } from './each';
export { captureSite, errorAt } from '@quipt/stack';
export type { Declare, DeclareRows, DoneFn, Each, NameLike } from './types';
