import { createRequire } from 'node:module';
import { join } from 'node:path';
import { CachingLoader } from '@quipt/code-cache';
import { UsageError, type ProjectConfig } from '@quipt/protocol';
import type { JsdomModule } from './jsdom-api';

/** A jsdom that is ready for use. */
export interface LoadedJsdom {
  jsdom: JsdomModule;
  /** Keeps the compiled code for later runs. Best called once a test file has exercised it. */
  saveCache?: () => void;
}

/** By project root. Like `require.cache`, it lasts as long as the process. */
const loaded = new Map<string, LoadedJsdom>();

/** Loads, once, the jsdom that Jest would use in this project, or else the project's own. */
export function loadJsdom(config: Partial<ProjectConfig>): LoadedJsdom {
  const { rootDir = process.cwd(), cache = true, cacheDirectory } = config;
  let result = loaded.get(rootDir);
  if (!result) {
    result = load(findJsdom(rootDir), cache ? cacheDirectory : undefined);
    loaded.set(rootDir, result);
  }
  return result;
}

function load(entry: string, cacheDirectory: string | undefined): LoadedJsdom {
  if (!cacheDirectory) return { jsdom: require(entry) as JsdomModule };
  const loader = new CachingLoader(entry, { folder: cacheDirectory });
  return { jsdom: loader.load() as JsdomModule, saveCache: () => loader.save() };
}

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
