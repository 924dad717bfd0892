import { dirname, join } from 'node:path';
import { types } from 'node:util';
import { isQuiptFile } from '@quipt/build';
import { noteResolution } from '@quipt/inputs';
import { mayHoldUnwatchedDoors, type LoadListener } from '@quipt/isolation/internal';
import { isPackaged } from '@quipt/path-patterns';
import { readText } from '@quipt/text-file';
import { tellCall, type Call } from './call';
import type { Reads } from './reads';
import { guardProcess, guardShared } from './side-effects';

const TAKES_DOORS = /['"](?:node:)?(?:child_process|fs|fs\/promises|worker_threads)['"]/;

/** By module, the transformer that first used it. A module runs once in a process. */
const owners = new Map<string, Reads>();
const notedResolutions = new WeakMap<Reads, Set<string>>();

export const isModule = (path: string): boolean => owners.has(path);

/** Nobody saw what such a module read as it loaded. A package is taken to read only its own files. */
function sawPreloaded(call: Call, module: NodeJS.Module, path: string): void {
  if (!isPackaged(path) || (mayHoldUnwatchedDoors(path) && TAKES_DOORS.test(readText(path)))) {
    call.reads.cannotFollow(`uses ${path}, which had been loaded before`);
  }
  for (const child of module.children) sawModule(call, child.filename);
}

/** Call it before the module runs. */
export function sawModule(call: Call, path: string): void {
  const owner = owners.get(path);
  if (owner) return call.reads.join(owner);
  if (isQuiptFile(path)) return;
  owners.set(path, call.reads);
  // An addon is large, and comes with a package of its own.
  call.code.file(path.endsWith('.node') ? join(dirname(path), 'package.json') : path);
  const preloaded = require.cache[path];
  if (preloaded) sawPreloaded(call, preloaded, path);
  else guardProcess(call);
}

export function sawResolution(call: Call, specifier: string, folder: string, found?: string): void {
  // Nothing can be found before a file that is named in full.
  if (found === specifier || found === join(folder, specifier)) return;
  const noted = notedResolutions.get(call.reads) ?? new Set<string>();
  const key = `${folder}\0${specifier}`;
  if (noted.has(key)) return;
  notedResolutions.set(call.reads, noted.add(key));
  noteResolution(call.data, specifier, folder, found);
}

/** Notes the modules that a transformer loads through Node. */
export const loadListener: LoadListener = {
  resolved: (...resolution) => tellCall((call) => sawResolution(call, ...resolution)),
  coreModule: (exports) => tellCall((call) => guardShared(call, exports)),
  module(path, load) {
    tellCall((call) => {
      sawModule(call, path);
      call.loading.push(path);
    });
    try {
      const exports = load();
      if (!types.isModuleNamespaceObject(exports)) return exports;
      // Node keeps the imports of an ES module to itself.
      tellCall((call) => call.reads.cannotFollow(`loads the ES module ${path}`));
      return exports;
    } finally {
      tellCall((call) => call.loading.pop());
    }
  },
};
