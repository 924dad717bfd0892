export {
  createSnapshotResolver,
  findObsoleteSnapshotFiles,
  type SnapshotResolver,
} from './file/location';
export type { SnapshotContext } from './matchers/context';
export { toMatchFileSnapshot } from './matchers/file-matcher';
export {
  snapshotMatchers,
  toMatchInlineSnapshot,
  toMatchSnapshot,
  toThrowErrorMatchingInlineSnapshot,
  toThrowErrorMatchingSnapshot,
} from './matchers/matchers';
export type { SnapshotSerializer } from './print/serialize';
export { SnapshotState } from './state/snapshot-state';
export type {
  FileMatchOptions,
  FileMatchResult,
  MatchOptions,
  MatchResult,
  SnapshotCounts,
  SnapshotStateOptions,
} from './state/types';
