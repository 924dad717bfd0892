import { join } from 'node:path';
import type { ProjectConfig } from '@quipt/protocol';
import { createDefaults } from './compiler-options';
import { createChooser } from './entry';

export interface TransformerDescription {
  pattern: string;
  configured: string;
  chosen: 'builtin' | 'configured';
  reason: string;
}

const SAMPLES = ['js', 'ts', 'tsx', 'jsx', 'mjs', 'mts', 'cjs', 'cts'].map(
  (extension) => `file.${extension}`,
);

/**
 * For each entry of the `transform` option, who does its job and why. This speaks for the files in
 * `rootDir`: a folder with a `.babelrc` or `.swcrc` of its own is judged by that.
 */
export function describeTransformers(config: ProjectConfig): TransformerDescription[] {
  const samples = SAMPLES.map((name) => join(config.rootDir, name));
  const defaults = createDefaults();
  return config.transform.map((entry) => {
    const [pattern, configured] = entry;
    const otherwise = /[jt]s/.test(pattern) ? samples[0] : undefined;
    const sample = samples.find((path) => new RegExp(pattern).test(path)) ?? otherwise;
    const { chosen, reason } = createChooser(
      config,
      entry,
      defaults,
    )(sample ?? join(config.rootDir, 'file'));
    return { pattern, configured, chosen, reason };
  });
}
