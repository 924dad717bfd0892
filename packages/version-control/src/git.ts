import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { namesIn, outputOf, REVISION_ADVICE, type VersionControl } from './system';

// Plumbing and the porcelain format, which no setting of the user's can alter.
const EVERY_NAME = ['-z', '--no-renames', '--ignore-submodules=none'];
const DIFF = ['diff-tree', '-r', '--name-only', '--no-commit-id', ...EVERY_NAME];
/** One process for all that is uncommitted, since watch mode asks at every save. */
const STATUS = ['--no-optional-locks', 'status', '--porcelain', '-uall', ...EVERY_NAME];

function ask(cwd: string, args: string[], advice?: string): string {
  // A hook is given these for its own folder. Anywhere else, git would take that place for the root.
  const ofHook = process.env.GIT_WORK_TREE ? {} : { GIT_DIR: undefined, GIT_INDEX_FILE: undefined };
  const env = { ...process.env, ...ofHook, LC_ALL: 'C' };
  return outputOf({ program: 'git', args, cwd, env, advice });
}

function committedSince(root: string, revision: string): string[] {
  const base = ask(root, ['merge-base', '--end-of-options', revision, 'HEAD'], REVISION_ADVICE);
  return namesIn(ask(root, [...DIFF, base.trim(), 'HEAD', '--']));
}

/** The folders that git has called roots. Watch mode would otherwise ask again at every save. */
const roots = new Set<string>();

export const git: VersionControl = {
  isMarked: (folder) => existsSync(join(folder, '.git')) || Boolean(process.env.GIT_WORK_TREE),
  rootOf(folder) {
    if (roots.has(folder)) return folder;
    try {
      const root = resolve(ask(folder, ['rev-parse', '--show-toplevel']).replace(/\n$/, ''));
      roots.add(root);
      return root;
    } catch (error) {
      if (/not a git repository/i.test((error as Error).message)) return undefined;
      throw error;
    }
  },
  changes(root, { changedFilesWithAncestor, changedSince, lastCommit }) {
    if (lastCommit)
      return namesIn(ask(root, [...DIFF, '--root', '-c', 'HEAD', '--'], REVISION_ADVICE));
    const since = changedFilesWithAncestor ? 'HEAD^' : changedSince;
    const uncommitted = namesIn(ask(root, STATUS)).map((line) => line.slice('XY '.length));
    return since ? [...committedSince(root, since), ...uncommitted] : uncommitted;
  },
};

/** What is checked out. Two commits with the same files have the same `tree`. */
export interface Head {
  commit: string;
  tree: string;
}

/** Gives nothing where there is no commit to be had: no git, no repository, or an empty one. */
export function readHead(folder: string): Head | undefined {
  try {
    const [commit = '', tree = ''] = ask(folder, ['rev-parse', 'HEAD', 'HEAD^{tree}']).split('\n');
    return { commit, tree };
  } catch {
    return undefined;
  }
}

/** The paths in a folder's repository that are not as committed. Ignored files are left out. */
export function uncommittedFiles(folder: string): { path: string; isTracked: boolean }[] {
  const root = resolve(folder, ask(folder, ['rev-parse', '--show-cdup']).trim());
  return namesIn(ask(root, STATUS)).map((line) => ({
    path: resolve(root, line.slice('XY '.length)),
    isTracked: !line.startsWith('??'),
  }));
}
