import { existsSync, realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { UsageError } from '@quipt/protocol';
import { git } from './git';
import { mercurial } from './mercurial';
import type { ChangeOptions, VersionControl } from './system';

const SYSTEMS = [git, mercurial('hg'), mercurial('sl')];

/** The repositories that hold the folders, by root. Folders that share one cost one question. */
function findRepositories(folders: string[]): Map<string, VersionControl> {
  const repositories = new Map<string, VersionControl>();
  const isRoot = (folder: string, system: VersionControl): boolean => {
    const root = system.isMarked(folder) ? system.rootOf(folder) : undefined;
    if (root !== undefined) repositories.set(root, system);
    return root !== undefined;
  };
  const pending = new Set(
    folders.filter((folder) => existsSync(folder)).map((folder) => realpathSync.native(folder)),
  );
  for (const folder of pending) {
    if (!SYSTEMS.some((system) => isRoot(folder, system))) pending.add(dirname(folder));
  }
  return repositories;
}

/**
 * The paths that version control sees as changed in the repositories that hold `folders`. A changed
 * submodule is given as its folder.
 */
export function findChangedFiles(folders: string[], options: ChangeOptions): Set<string> {
  const repositories = [...findRepositories(folders)];
  if (repositories.length === 0) {
    throw new UsageError(
      'Running only the tests related to changed files needs a Git, Mercurial or Sapling ' +
        `repository, and ${folders.join(', ')} is not in one.\n` +
        'Create one, or run every test: use --watchAll in place of --watch, and drop --onlyChanged.',
    );
  }
  return new Set(
    repositories.flatMap(([root, system]) =>
      system.changes(root, options).map((name) => resolve(root, name)),
    ),
  );
}
