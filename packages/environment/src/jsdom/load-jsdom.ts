import { createRequire } from 'node:module';
import { isAbsolute, join, sep } from 'node:path';
import { beforeRequire } from '@quipt/isolation/internal';
import { UsageError, type ProjectConfig } from '@quipt/protocol';
import type { LoadedJsdom } from '@quipt/quick-jsdom';
import type { JsdomModule } from './jsdom-api';

type Config = Partial<ProjectConfig>;

const MAIN_FILE = ['', 'jsdom', 'lib', 'api.js'].join(sep);

/** Like `require.cache`, these last as long as the process. */
const entryByRoot = new Map<string, string>();
const loadedByEntry = new Map<string, LoadedJsdom>();

/** Loads, once, the jsdom with this main file. From then on `require` gives the same. */
function loadJsdomAt(entry: string, config: Config): LoadedJsdom {
  let loaded = loadedByEntry.get(entry);
  if (!loaded) {
    const { loadJsdom } = require('@quipt/quick-jsdom') as typeof import('@quipt/quick-jsdom');
    const cacheFolder = config.cache === false ? undefined : config.cacheDirectory;
    loadedByEntry.set(
      entry,
      (loaded = loadJsdom(entry, { cacheFolder, quick: config.quickJsdom })),
    );
  }
  return loaded;
}

/** The jsdom that Jest would use in this project, or else the project's own. */
export function projectJsdom(config: Config): LoadedJsdom {
  const { rootDir = process.cwd() } = config;
  const entry = entryByRoot.get(rootDir) ?? findJsdom(rootDir);
  entryByRoot.set(rootDir, entry);
  return loadJsdomAt(entry, config);
}

/**
 * Runs `work`, which loads a user's environment. If that requires a jsdom of its own, as Angular's
 * does, it gets one that is cached and patched like the project's.
 */
export async function offeringJsdom<T>(config: Config, work: () => Promise<T>): Promise<T> {
  const stop = beforeRequire((specifier, from) => {
    const path = specifier === 'jsdom' && from ? tryResolve(specifier, from) : specifier;
    if (!path?.endsWith(MAIN_FILE) || !isAbsolute(path)) return;
    stop();
    loadJsdomAt(path, config);
  });
  try {
    return await work();
  } finally {
    stop();
  }
}

/** The jsdom that a subclass has required for itself, if it was loaded here. */
export const loadedAs = ({ JSDOM }: JsdomModule): LoadedJsdom | undefined =>
  [...loadedByEntry.values()].find(({ exports }) => (exports as JsdomModule).JSDOM === JSDOM);

function findJsdom(rootDir: string): string {
  const project = join(rootDir, 'package.json');
  const jestEnvironment = tryResolve('jest-environment-jsdom', project);
  const path =
    (jestEnvironment && tryResolve('jsdom', jestEnvironment)) ??
    tryResolve('jsdom', project) ??
    tryResolve('jsdom', __filename);
  if (path) return path;
  throw new UsageError(
    `The jsdom test environment needs the package "jsdom", which cannot be found from ${rootDir}.\nInstall it with: npm install --save-dev jsdom`,
  );
}

function tryResolve(name: string, fromFile: string): string | undefined {
  try {
    return createRequire(fromFile).resolve(name);
  } catch {
    return undefined;
  }
}
