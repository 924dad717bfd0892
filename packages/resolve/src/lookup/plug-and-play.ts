import nodeModule from 'node:module';
import { resolve, sep } from 'node:path';

interface PnpApi {
  resolveToUnqualified(name: string, issuer: string, options: object): string | null;
}

/** A package's folder under Yarn's Plug'n'Play, which has no node_modules to search. */
export function plugAndPlayFolder(name: string, dir: string): string | undefined {
  const { findPnpApi } = nodeModule as { findPnpApi?: (path: string) => PnpApi | null };
  if (!findPnpApi) return undefined;
  try {
    const issuer = dir + sep;
    const api = findPnpApi(issuer);
    const folder = api?.resolveToUnqualified(name, issuer, { considerBuiltins: false });
    return folder ? resolve(folder) : undefined;
  } catch {
    // Yarn throws for an undeclared dependency, which `modulePaths` may still provide.
    return undefined;
  }
}
