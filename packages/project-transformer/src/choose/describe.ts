import { isAbsolute, join } from 'node:path';
import { createDefaults, isTypeScript } from '@quipt/builtin-transformer/internal';
import { UsageError, type ProjectConfig } from '@quipt/protocol';
import { createChooser, knownName } from './entry';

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
    const likely = knownName(configured) === 'ts-jest' ? samples.filter(isTypeScript) : [];
    const sample =
      [...likely, ...samples].find((path) => new RegExp(pattern).test(path)) ?? otherwise;
    try {
      const choose = createChooser(config, entry, defaults);
      const { chosen, reason, doubt } = choose(sample ?? join(config.rootDir, 'file'));
      if (chosen === 'configured' || !doubt || config.transformer !== 'auto')
        return { pattern, configured, chosen, reason };
      return isAbsolute(configured)
        ? { pattern, configured, chosen: 'configured', reason: doubt }
        : { pattern, configured, chosen, reason: `${doubt}, but ${configured} is not installed` };
    } catch (error) {
      // Unreadable settings fail only the files that need them, and a project may have none.
      if (!(error instanceof UsageError)) throw error;
      return { pattern, configured, chosen: 'configured', reason: error.message };
    }
  });
}
