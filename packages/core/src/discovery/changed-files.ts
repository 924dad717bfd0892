import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { UsageError, type GlobalConfig } from '@quipt/protocol';

type Options = Pick<GlobalConfig, 'changedFilesWithAncestor' | 'changedSince' | 'lastCommit'>;

interface VersionControl {
  command: string;
  /** What marks the root of a repository. */
  marker: string;
  /** Commands that each print changed paths, relative to the root and ended by a NUL. */
  listChanges(options: Options): string[][];
}

/** One process for all that is uncommitted, since watch mode asks at every save. */
const GIT_STATUS = ['--no-optional-locks', 'status', '-z', '--no-renames', '-uall'];

const git: VersionControl = {
  command: 'git',
  marker: '.git',
  listChanges({ changedFilesWithAncestor, changedSince, lastCommit }) {
    if (lastCommit) return [['show', '-z', '--name-only', '--pretty=format:', 'HEAD']];
    const base = changedFilesWithAncestor ? 'HEAD^' : changedSince;
    return [
      ...(base ? [['diff', '-z', '--name-only', '--end-of-options', `${base}...HEAD`]] : []),
      GIT_STATUS,
    ];
  },
};

const mercurialLike = (command: string): VersionControl => ({
  command,
  marker: `.${command}`,
  listChanges({ changedFilesWithAncestor, changedSince, lastCommit }) {
    const status = ['status', '-amnu0'];
    if (changedFilesWithAncestor) return [[...status, '--rev', 'first(min(!public() & ::.)^+.^)']];
    if (changedSince) return [[...status, '--rev', `ancestor(., ${changedSince})`]];
    return [lastCommit ? [...status, '--change', '.'] : status];
  },
});

const SYSTEMS = [git, mercurialLike('hg'), mercurialLike('sl')];

const execute = (command: string, args: string[], cwd: string): string =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe', maxBuffer: Infinity });

function findRepository(dir: string): [root: string, system: VersionControl] | undefined {
  const system = SYSTEMS.find(({ marker }) => existsSync(join(dir, marker)));
  if (system) return [dir, system];
  return dirname(dir) === dir ? undefined : findRepository(dirname(dir));
}

function changesIn(root: string, system: VersionControl, options: Options): string[] {
  return system.listChanges(options).flatMap((args) => {
    try {
      const names = execute(system.command, args, root).split('\0').filter(Boolean);
      return names.map((name) =>
        resolve(root, args === GIT_STATUS ? name.slice('XY '.length) : name),
      );
    } catch (error) {
      const reason = (error as { stderr?: string }).stderr?.trim() ?? String(error);
      throw new UsageError(
        `Could not list changed files: \`${system.command} ${args.join(' ')}\` failed.\n\n` +
          `${reason}\n\nCheck that the revision exists and that the clone is deep enough to hold it.`,
      );
    }
  });
}

/** The files that version control sees as changed in the repositories that hold `dirs`. */
export function findChangedFiles(dirs: string[], options: Options): Set<string> {
  const repositories = new Map(dirs.map(findRepository).filter((each) => each !== undefined));
  if (repositories.size === 0) {
    throw new UsageError(
      'Running only the tests related to changed files needs a Git, Mercurial or Sapling ' +
        `repository, and ${dirs.join(', ')} is not in one.\n` +
        'Create one, or run every test: use --watchAll in place of --watch, and drop --onlyChanged.',
    );
  }
  return new Set([...repositories].flatMap(([root, system]) => changesIn(root, system, options)));
}
