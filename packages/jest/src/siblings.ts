import Module from 'node:module';
import { join } from 'node:path';
import { defaults } from '@quipt/config';
import { readInitialOptions } from '@quipt/config/internal';

type Hook<T> = (specifier: string, ...rest: unknown[]) => T;

function environment(name: string): unknown {
  const { environmentPackages } =
    require('@quipt/environment') as typeof import('@quipt/environment');
  return environmentPackages[name]?.();
}

/** Served in place of Jest's own, so that a tool's environment extends Quipt's. */
const ALWAYS = ['jest-environment-node', 'jest-environment-jsdom'];

const SIBLINGS = new Map<string, (name: string) => unknown>([
  ...ALWAYS.map((name) => [name, environment] as const),
  // It is only looked up, as the way to `jest-config`.
  ['jest-cli', () => ({})],
  ['jest-config', () => ({ defaults, readInitialOptions })],
]);

/**
 * Tools count on the packages that come with Jest, and look them up by name whenever they like.
 * From now on this process finds them, as if they were in `folder` where they are not installed.
 */
export function serveSiblings(folder: string): void {
  // Node 20 has no public hook into `require`.
  const loader = Module as unknown as { _load: Hook<unknown>; _resolveFilename: Hook<string> };
  const { _load: load, _resolveFilename: resolve } = loader;
  const namesByPath = new Map<string, string>();

  loader._resolveFilename = (specifier, ...rest) => {
    if (!SIBLINGS.has(specifier)) return resolve.call(loader, specifier, ...rest);
    let path;
    try {
      path = resolve.call(loader, specifier, ...rest);
      if (!ALWAYS.includes(specifier)) return path;
    } catch {
      path = join(folder, specifier);
    }
    namesByPath.set(path, specifier);
    return path;
  };
  loader._load = (specifier, ...rest) => {
    const path = SIBLINGS.has(specifier) ? loader._resolveFilename(specifier, ...rest) : specifier;
    const name = namesByPath.get(path);
    return name ? SIBLINGS.get(name)?.(name) : load.call(loader, specifier, ...rest);
  };
}
