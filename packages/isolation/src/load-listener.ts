import { isBuiltin, type Module } from 'node:module';
import { dirname } from 'node:path';

/** Hears of the work of Node's `require`. */
export interface LoadListener {
  resolved(specifier: string, folder: string, found: string | undefined): void;
  coreModule(exports: unknown): void;
  /** Gives the exports, by calling `load`. The module may have been loaded before. */
  module(path: string, load: () => unknown): unknown;
}

/** Makes a call of `Module._resolveFilename`, and tells of it. */
export function tellOfResolution(
  listener: LoadListener,
  [specifier, parent, , options]: unknown[],
  resolve: () => unknown,
): unknown {
  let found: string | undefined;
  try {
    return (found = resolve() as string);
  } finally {
    const from = (parent as Partial<Module> | null | undefined)?.filename;
    const { paths = from ? [dirname(from)] : [] } = (options ?? {}) as { paths?: string[] };
    if (typeof specifier === 'string' && !isBuiltin(specifier) && Array.isArray(paths)) {
      for (const folder of paths) listener.resolved(specifier, folder, found);
    }
  }
}

/** Makes a call of `Module._load`, and tells of it. */
export function tellOfLoad(
  listener: LoadListener,
  specifier: string,
  resolve: () => unknown,
  load: () => unknown,
): unknown {
  if (isBuiltin(specifier)) {
    const exports = load();
    listener.coreModule(exports);
    return exports;
  }
  let path: string;
  try {
    // For a module that is loaded already, Node may not resolve at all.
    path = resolve() as string;
  } catch {
    return load();
  }
  return listener.module(path, load);
}
