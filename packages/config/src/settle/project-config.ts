import type { ProjectConfig } from '@quipt/protocol';
import type { Entry } from '../kinds/kind';
import { hasOlderJest } from '../sources/older-jest';
import type { Layers } from './layers';

/** Settling these is what refuses them; they have no place in the result. */
const REFUSABLE = ['testRunner', 'runtime'];

/** Two FNV-1a hashes side by side. `node:crypto` would cost more to load than the whole config. */
function shortHash(text: string): string {
  const halves = [0x811c9dc5, 0x9e3779b9].map((hash) => {
    for (let at = 0; at < text.length; at++)
      hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
    return (hash >>> 0).toString(16).padStart(8, '0');
  });
  return halves.join('');
}

/**
 * The final config of the project at `index` in its run.
 * @param isPart It is only a part of the run, so its own `maxWorkers` is its share.
 */
export function toProjectConfig(layers: Layers, index: number, isPart: boolean): ProjectConfig {
  const { cwd, rootDir } = layers;
  for (const name of REFUSABLE) layers.settled(name);
  const id = shortHash([rootDir, layers.own.file, index].join('\0'));
  const config = { ...layers.settledFor('project'), cwd, id, rootDir } as ProjectConfig;
  config.nodeConditions ??= !hasOlderJest(rootDir);
  const share = isPart ? layers.own.values.maxWorkers : undefined;
  if (share !== undefined) config.maxWorkers = layers.settled('maxWorkers', share) as number;
  const runner = layers.given('runner') as Entry | undefined;
  if (Array.isArray(runner) && runner[1])
    config.runnerOptions = runner[1] as Record<string, unknown>;

  if (config.testRegex.length > 0) {
    if ((layers.given('testMatch') as unknown[] | undefined)?.length) {
      throw layers.fault('testRegex', 'testMatch and testRegex cannot be used together. Keep one.');
    }
    config.testMatch = [];
  }
  return config;
}
