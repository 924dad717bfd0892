export type { ConfigUpdate, UsageInfo, WatchHooks, WatchPlugin } from './plugins/api';
export { watch, type WatchOptions } from './watch';
