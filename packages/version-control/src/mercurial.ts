import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { namesIn, outputOf, REVISION_ADVICE } from './system';
import type { ChangeOptions, VersionControl } from './system';

function revisionFlags(options: ChangeOptions): string[] {
  if (options.changedFilesWithAncestor) return ['--rev', 'first(min(!public() & ::.)^+.^)'];
  if (options.changedSince) return ['--rev', `ancestor(., ${options.changedSince})`];
  return options.lastCommit ? ['--change', '.'] : [];
}

/** Mercurial, or Sapling, which takes the same commands. */
export const mercurial = (program: 'hg' | 'sl'): VersionControl => ({
  isMarked: (folder) => existsSync(join(folder, `.${program}`)),
  rootOf: (folder) => folder,
  changes(cwd, options) {
    const flags = revisionFlags(options);
    const args = ['status', '-amrdnu0', ...flags];
    const advice = flags.length > 0 ? REVISION_ADVICE : undefined;
    // HGPLAIN turns off the user's aliases, defaults and colours.
    return namesIn(outputOf({ program, args, cwd, env: { ...process.env, HGPLAIN: '1' }, advice }));
  },
});
