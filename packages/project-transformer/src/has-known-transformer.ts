import { anyPattern } from '@quipt/path-patterns';
import type { ProjectConfig } from '@quipt/protocol';
import { knownName } from './choose/entry';

/** Whether Jest would hand a file to `babel-jest`, `@swc/jest` or `ts-jest`. */
export function hasKnownTransformer(path: string, config: ProjectConfig): boolean {
  if (anyPattern(config.transformIgnorePatterns)(path)) return false;
  const entry = config.transform.find(([pattern]) => new RegExp(pattern).test(path));
  return entry !== undefined && knownName(entry[1]) !== undefined;
}
