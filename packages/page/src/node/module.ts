import { askSources } from '../host/ask';

export const isBuiltin = (specifier: string): boolean => askSources('isBuiltin', specifier);

export function createRequire(path: string): never {
  throw new Error(`${path} is a native addon, which a browser cannot load. Mock it.`);
}
