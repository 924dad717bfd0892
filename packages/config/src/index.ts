export { formatArguments } from './arguments/format';
export { helpText } from './arguments/help';
export { parseArguments } from './arguments/parse';
export { defaults, defineConfig, mergeConfig } from './authoring';
export { loadConfig, type LoadedConfig } from './load';
export type { Arguments, Config } from './options/table';
