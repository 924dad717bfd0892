import { createRequire } from 'node:module';
import { join } from 'node:path';
import { BadValue } from './kind';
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

/** The file of a module that a config names, seen from `rootDir`. */
export function findModule(name: string, rootDir: string): string | undefined {
  const specifier = expandRootDir(name, rootDir);
  const found = findWithNode(specifier, rootDir);
  if (found) return found;
  const { resolveFrom } = require('@quipt/resolve') as typeof import('@quipt/resolve');
  const conditions = ['node', 'import', 'require', 'default'];
  return resolveFrom(specifier, rootDir, { extensions: EXTENSIONS, conditions });
}

/** Like {@link findModule}, but the module must exist. Its name may leave out `prefix`. */
export function requiredModule(name: string, rootDir: string, prefix?: string): string {
  const isPackage = /^[\w@]/.test(name);
  const prefixed = prefix && isPackage ? findModule(prefix + name, rootDir) : undefined;
  const found = prefixed ?? findModule(name, rootDir);
  if (found) return found;
  const meantFile = isPackage && findModule(`./${name}`, rootDir);
  const fix = meantFile
    ? `A bare name means a package: write "<rootDir>/${name}" for the file.`
    : isPackage
      ? 'Install it, or correct the name.'
      : 'Correct the path.';
  throw new BadValue(`Module ${name} was not found from <rootDir>, ${rootDir}. ${fix}`, name);
}
