import { createRequire } from 'node:module';
import { join } from 'node:path';
import { UsageError, type ProjectConfig } from '@quipt/protocol';
import type { JsdomModule } from './jsdom-api';

/** Loads the jsdom that Jest would use in this project, or else the project's own. */
export function loadJsdom({ rootDir = process.cwd() }: Partial<ProjectConfig>): JsdomModule {
  return require(findJsdom(rootDir)) as JsdomModule;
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
