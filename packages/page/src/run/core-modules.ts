import type { FileObserver } from '@quipt/runner/internal';
import { Buffer } from '../node/buffer';
import * as path from '../node/path';
import { fileURLToPath, pathToFileURL } from '../node/url';
import { format, inspect } from '../node/util';

const pick = (window: object, ...names: string[]): object =>
  Object.fromEntries(names.map((name) => [name, Reflect.get(window, name)]));

/** What a page has of Node's modules: mostly what set-up files lend to jsdom, which lacks it. */
const partsFor = (window: object): Record<string, object> => ({
  buffer: { Buffer, ...pick(window, 'Blob', 'File') },
  path: pick(
    path,
    'basename',
    'dirname',
    'extname',
    'isAbsolute',
    'join',
    'relative',
    'resolve',
    'sep',
  ),
  perf_hooks: pick(window, 'performance', 'PerformanceObserver'),
  'stream/web': pick(window, 'ReadableStream', 'TransformStream', 'WritableStream'),
  url: { fileURLToPath, pathToFileURL, ...pick(window, 'URL', 'URLSearchParams') },
  util: { format, inspect, ...pick(window, 'TextDecoder', 'TextEncoder') },
});

/** Keys that code looks for on any module. */
const PROBES = new Set(['__esModule', 'default', 'then', 'module.exports']);

function lacking(what: string, name: string, importer: string): Error {
  const error = new Error(
    `${importer} imports ${what}, which a browser does not have.\n\n` +
      `Give jest.mock('${name}', …) a factory, map the name in moduleNameMapper, or run this ` +
      'file in Node with a `@jest-environment node` docblock.',
  );
  return Object.assign(error, { code: 'MODULE_NOT_FOUND' });
}

/** Serves the modules of Node that a page can have, and names the importer of any other. */
export function serveCoreModules(rootDir: string): FileObserver {
  let parts: Record<string, object> = {};
  let lastImporter = '';
  return {
    beforeModules: ({ global }) => void (parts = partsFor(global)),
    modules: {
      resolved: (_, from) => void (lastImporter = from),
      coreModule(name) {
        const importer = path.relative(rootDir, lastImporter).replaceAll(path.sep, '/');
        const part = Object.hasOwn(parts, name) && parts[name];
        if (!part) throw lacking(`Node's module "${name}"`, name, importer);
        return new Proxy(part, {
          get(_, key): unknown {
            if (typeof key !== 'string' || key in part || PROBES.has(key))
              return Reflect.get(part, key);
            throw lacking(`Node's module "${name}" for its "${key}"`, name, importer);
          },
        });
      },
    },
  };
}
