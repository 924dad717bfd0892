import { join } from 'node:path';
import type { ProjectConfig } from '@quipt/protocol';

const ROLES_MAP = join('node_modules', 'aria-query', 'lib', 'rolesMap.js');

/** The code to run for a file that is not transformed: its own, unless a quicker one is known. */
export function quickerLibrary(path: string, source: string, config: ProjectConfig): string {
  if (!config.quickJsdom || !path.endsWith(ROLES_MAP)) return source;
  const { patchRolesMap } =
    require('@quipt/quick-jsdom/internal') as typeof import('@quipt/quick-jsdom/internal');
  return patchRolesMap(source);
}
