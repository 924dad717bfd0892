import { createRequire } from 'node:module';
import { TestEnvironment } from 'jest-environment-node';
import { loadJsdom } from '../src';

const nodeRequire = createRequire(__filename);

/** A jsdom that shares no CommonJS module with another, or with anything else in the process. */
function loadCopy(name: string, quick: boolean): unknown {
  const { cache } = nodeRequire;
  const before = { ...cache };
  const clear = () => Object.keys(cache).forEach((path) => delete cache[path]);
  clear();
  try {
    return loadJsdom(nodeRequire.resolve(name), { quick }).exports;
  } finally {
    clear();
    Object.assign(cache, before);
  }
}

/** Gives tests `loadCopy`. jsdom and its dependencies must share one realm, as they do in use. */
export default class CopiesEnvironment extends TestEnvironment {
  override async setup(): Promise<void> {
    await super.setup();
    this.global.loadCopy = loadCopy;
  }
}
