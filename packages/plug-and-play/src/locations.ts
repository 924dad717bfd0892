import { resolve, sep } from 'node:path';
import { apiFor } from './api';

/**
 * The folder of a package that the files in `dir` depend on. For `pnpapi` it is Yarn's own file.
 * @param explain Hears why there is none, such as that it is not declared.
 */
export function packageLocation(
  name: string,
  dir: string,
  explain?: (reason: unknown) => void,
): string | undefined {
  try {
    const issuer = dir + sep;
    const found = apiFor(issuer)?.resolveToUnqualified(name, issuer, { considerBuiltins: false });
    return found ? resolve(found) : undefined;
  } catch (error) {
    explain?.((error as Error).message);
    return undefined;
  }
}

/** A workspace with peer dependencies is loaded from a made-up folder. This is the file on disk. */
export const physicalPath = (path: string): string =>
  (path.includes('__virtual__') && apiFor(path)?.resolveVirtual?.(path)) || path;
