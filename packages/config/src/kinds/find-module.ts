import { readText } from '@quipt/text-file';
import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join } from 'node:path';
import { BadValue, type Context } from './kind';
import { expandRootDir } from './root-dir';

const EXTENSIONS = ['.js', '.json', '.node', '.cjs', '.mjs', '.ts', '.cts', '.mts', '.tsx', '.jsx'];

/** Node's own lookup, which costs nothing to load. */
export function findWithNode(specifier: string, folder: string): string | undefined {
  try {
    return createRequire(join(folder, 'config.js')).resolve(specifier);
  } catch {
    return undefined;
  }
}

/** An installed package's package.json, for a fraction of what Node's lookup costs. */
export function findManifest(name: string, folder: string): string | undefined {
  if (process.versions.pnp) return findWithNode(`${name}/package.json`, folder);
  const path = join(folder, 'node_modules', name, 'package.json');
  if (existsSync(path)) return path;
  return dirname(folder) === folder ? undefined : findManifest(name, dirname(folder));
}

/**
 * The main file of a package known to declare one. Every run looks for babel-jest, and Node's lookup
 * would be a third of the time that loading a config takes.
 */
export function findMain(name: string, folder: string): string | undefined {
  if (process.versions.pnp) return findWithNode(name, folder);
  const home = join(folder, 'node_modules', name);
  if (!existsSync(home))
    return dirname(folder) === folder ? undefined : findMain(name, dirname(folder));
  try {
    const { main } = JSON.parse(readText(join(home, 'package.json'))) as { main: string };
    if (main.endsWith('.js')) return realpathSync.native(join(home, main));
  } catch {
    // Not laid out as expected, so it is for Node to say.
  }
  return findWithNode(name, folder);
}

/** The file of a module that a config names, seen from `rootDir`. */
export function findModule(name: string, { rootDir, resolver }: Context): string | undefined {
  const specifier = expandRootDir(name, rootDir);
  const found = findWithNode(specifier, rootDir);
  if (found) return found;
  const { createResolver, resolveFrom } =
    require('@quipt/resolve') as typeof import('@quipt/resolve');
  const conditions = ['node', 'import', 'require', 'default'];
  const plain = resolveFrom(specifier, rootDir, { extensions: EXTENSIONS, conditions });
  if (plain || !resolver) return plain;
  return createResolver({ rootDir, resolver }).tryResolve(specifier, join(rootDir, 'config.js'), {
    conditions,
  });
}

/** Like {@link findModule}, but the module must exist. Its name may leave out `prefix`. */
export function requiredModule(name: string, context: Context, prefix = ''): string {
  const isPackage = /^[\w@]/.test(name) && !isAbsolute(name);
  const mayLackPrefix = isPackage && !name.startsWith(prefix);
  const found = (mayLackPrefix && findModule(prefix + name, context)) || findModule(name, context);
  if (found) return found;
  let fix = isPackage ? 'Install it, or correct the name.' : 'Correct the path.';
  if (isPackage && findModule(`./${name}`, context)) {
    fix = `A bare name means a package: write "<rootDir>/${name}" for the file.`;
  }
  throw new BadValue(
    `Module ${name} was not found from <rootDir>, ${context.rootDir}. ${fix}`,
    name,
  );
}
