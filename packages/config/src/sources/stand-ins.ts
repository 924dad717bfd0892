import { defaults, defineConfig, mergeConfig } from '../authoring';
import { findWithNode } from '../kinds/find-module';
import { tsJestHelpers } from './ts-jest';

/** What module interop and `await` look for on anything. */
const PROBED_KEYS = ['then', 'default', '__esModule'];

/**
 * What config files import from Jest and ts-jest, so that they still load once those are gone. The
 * real package is slow to load, so it is only asked for the names that we lack.
 */
export function standIns(folder: string): Record<string, () => unknown> {
  const standIn = (name: string, ours: object) =>
    new Proxy(ours, {
      get(_ours, key): unknown {
        const isLacking = typeof key === 'string' && !(key in ours) && !PROBED_KEYS.includes(key);
        const installed = isLacking && findWithNode(name, folder);
        return Reflect.get(installed ? (require(installed) as object) : ours, key);
      },
    });
  return {
    jest: () => standIn('jest', { defineConfig, mergeConfig }),
    'jest-config': () => standIn('jest-config', { defaults, defineConfig, mergeConfig }),
    'ts-jest': () => standIn('ts-jest', tsJestHelpers()),
  };
}
