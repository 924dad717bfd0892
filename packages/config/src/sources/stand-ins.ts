import { createRequire } from 'node:module';
import { join } from 'node:path';
import { defaults, defineConfig, mergeConfig } from '../authoring';
import { findWithNode } from '../kinds/find-module';
import { tsJestHelpers } from './ts-jest';

/** What config files import from Jest and ts-jest, so that they still load once those are gone. */
export function standIns(folder: string): Record<string, () => unknown> {
  const installed = (name: string): object | undefined =>
    findWithNode(name, folder)
      ? (createRequire(join(folder, 'config.js'))(name) as object)
      : undefined;
  const helpers = { defaults, defineConfig, mergeConfig };
  return {
    jest: () => ({ ...helpers, ...installed('jest') }),
    'jest-config': () => ({ ...helpers, ...installed('jest-config') }),
    // The real package loads all of TypeScript, so it is kept for the names that we lack.
    'ts-jest': () =>
      new Proxy(tsJestHelpers(), {
        get: (ours, key): unknown =>
          key in ours || typeof key === 'symbol' || ['then', 'default', '__esModule'].includes(key)
            ? Reflect.get(ours, key)
            : Reflect.get(installed('ts-jest') ?? {}, key),
      }),
  };
}
