import { createRequire } from 'node:module';
import { isAbsolute, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

type Method = (...args: unknown[]) => unknown;

const needsImport = (error: unknown) =>
  /^ERR_REQUIRE_(?:ESM|ASYNC_MODULE)$/.test(String((error as { code?: unknown } | null)?.code));

/** The absolute path of a worker module given by path, `file:` URL or package name. */
export function locateWorkerModule(given: string | URL): string {
  if (typeof given !== 'string' || given.startsWith('file:')) return fileURLToPath(given);
  if (isAbsolute(given)) return given;
  if (!given.startsWith('.')) return createRequire(resolve('package.json')).resolve(given);
  throw new TypeError(`'workerPath' must be absolute, got '${given}'. Use require.resolve().`);
}

/** A worker module's exports, be it CommonJS or an ES module. */
export async function loadWorkerModule(path: string): Promise<unknown> {
  try {
    return require(path) as unknown;
  } catch (error) {
    if (needsImport(error)) return (await import(pathToFileURL(path).href)) as unknown;
    throw error;
  }
}

/** An exported function, bound to its module. `default` is also a module that is a function. */
export function methodOf(exports: unknown, name: string): Method | undefined {
  const member = (exports as Record<string, unknown> | null | undefined)?.[name];
  const method = name === 'default' ? (member ?? exports) : member;
  return typeof method === 'function' ? (method as Method).bind(exports) : undefined;
}

/** The names of a module's functions. It has to be loaded here, in the parent, to learn them. */
export function discoverMethods(path: string): string[] {
  let exports: object;
  try {
    exports = require(path) as object;
  } catch (cause) {
    if (!needsImport(cause)) throw cause;
    throw new TypeError(`${path} loads asynchronously: list its "exposedMethods".`, { cause });
  }
  const names = new Set([...Object.keys(exports), 'default']);
  return [...names].filter((name) => methodOf(exports, name));
}
