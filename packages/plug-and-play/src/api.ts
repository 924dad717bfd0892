import nodeModule from 'node:module';

export interface Locator {
  name: string;
  reference: string;
}

/** The part of https://yarnpkg.com/advanced/pnpapi that we use. */
export interface PnpApi {
  findPackageLocator(path: string): Locator | null;
  getLocator(name: string, reference: string | [string, string]): Locator;
  getPackageInformation(locator: Locator): {
    packageLocation: string;
    /** A peer that nobody provides has no reference. */
    packageDependencies: Map<string, string | [string, string] | null>;
  };
  resolveToUnqualified(name: string, issuer: string, options: object): string | null;
  resolveVirtual?(path: string): string | null;
}

/** Yarn's view of the project that a path belongs to, if Node was started with its hooks. */
export function apiFor(path: string): PnpApi | undefined {
  const { findPnpApi } = nodeModule as { findPnpApi?: (path: string) => PnpApi | null };
  return findPnpApi?.(path) ?? undefined;
}
