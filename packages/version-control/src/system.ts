import { spawnSync } from 'node:child_process';
import { UsageError, type GlobalConfig } from '@quipt/protocol';

export type ChangeOptions = Pick<
  GlobalConfig,
  'changedFilesWithAncestor' | 'changedSince' | 'lastCommit'
>;

export interface VersionControl {
  /** Whether a repository may have its root in this folder. */
  isMarked(folder: string): boolean;
  /** The root of the repository that a marked folder belongs to, if it belongs to one. */
  rootOf(folder: string): string | undefined;
  /** The changed paths, from the root. A deleted file is one, and so is the old name of a moved one. */
  changes(root: string, options: ChangeOptions): string[];
}

export interface Command {
  program: string;
  args: string[];
  cwd: string;
  env: NodeJS.ProcessEnv;
  /** What to try if it fails. */
  advice?: string;
}

export const REVISION_ADVICE =
  'Check that the revision exists and that the clone is deep enough to hold it.';

/** What a command prints. */
export function outputOf({ program, args, cwd, env, advice }: Command): string {
  const options = { cwd, env, encoding: 'utf8', maxBuffer: Infinity, windowsHide: true } as const;
  const { error, status, stdout, stderr } = spawnSync(program, args, options);
  if (status === 0) return stdout;
  if (error && 'code' in error && error.code === 'ENOENT') {
    throw new UsageError(
      `Could not list changed files: ${program} is not installed, or not on the PATH.\n` +
        'Install it, or run every test: use --watchAll in place of --watch, and drop --onlyChanged.',
    );
  }
  const headline = `Could not list changed files: \`${program} ${args.join(' ')}\` failed.`;
  const paragraphs = [headline, error?.message ?? stderr.trim(), advice];
  throw new UsageError(paragraphs.filter(Boolean).join('\n\n'));
}

/** The names in output that ends each with a NUL, the one character that no name can hold. */
export const namesIn = (output: string): string[] => output.split('\0').filter(Boolean);
