import { resolve } from 'node:path';
import { Disk } from './lookup/disk';
import { findModule } from './lookup/find-module';
import { nodePathFolders } from './project/config';

const CONDITIONS = ['require', 'node', 'default'];
const EXTENSIONS = ['.js', '.json', '.node'];

/**
 * Finds a module from `dir` as Node's `require` would, with no project settings and no memory.
 * Gives a real path, or `node:name` for a core module. Extensions may leave out their dot.
 */
export function resolveFrom(
  specifier: string,
  dir: string,
  options: { extensions?: readonly string[]; conditions?: readonly string[] } = {},
): string | undefined {
  const { extensions = EXTENSIONS, conditions = CONDITIONS } = options;
  return findModule(specifier, resolve(dir), {
    disk: new Disk(),
    conditions,
    extensions: extensions.map((each) => (each[0] === '.' ? each : `.${each}`)),
    moduleDirectories: ['node_modules'],
    paths: nodePathFolders(),
  });
}
