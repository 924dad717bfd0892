import { UsageError } from '@quipt/protocol';
import { options, type Arguments } from '../options/table';
import { flagsBySpelling } from './flags';
import { takeValue } from './values';

const FOLLOWING_CHANGES = ['onlyChanged', 'lastCommit', 'changedFilesWithAncestor', 'changedSince'];

function checkCombinations(flags: Record<string, unknown>, positionals: readonly string[]): void {
  if (flags.runInBand && flags.maxWorkers !== undefined) {
    throw new UsageError('Both --runInBand and --maxWorkers were specified, only one is allowed.');
  }
  const narrowing = [...FOLLOWING_CHANGES, 'onlyFailures'].find((name) => flags[name]);
  if (narrowing && flags.watchAll) {
    throw new UsageError(
      `--${narrowing} and --watchAll contradict each other. Use --watch instead.`,
    );
  }
  if (flags.findRelatedTests && positionals.length === 0) {
    throw new UsageError(
      '--findRelatedTests needs files, as in: --findRelatedTests src/a.js src/b.js',
    );
  }
  for (const name of ['selectProjects', 'ignoreProjects']) {
    if ((flags[name] as unknown[] | undefined)?.length !== 0) continue;
    throw new UsageError(`--${name} needs the display name of a project, as in: --${name} client`);
  }
}

/**
 * The flags that were given, by their main names. Callers of the API write what Jest's parser would
 * have produced: aliases as keys, and JSON or numbers as text.
 */
export function givenFlags(args: Partial<Arguments>): Record<string, unknown> {
  const spellings = flagsBySpelling();
  const flags: Record<string, unknown> = {};
  for (const [key, value] of Object.entries<unknown>(args)) {
    const flag = spellings.get(key);
    if (value === undefined) continue;
    if (flag) {
      const { kind } = flag.option;
      const isRawText = typeof value === 'string' && !kind.accepts(value);
      flags[flag.name] = isRawText ? takeValue(flag, value, []) : value;
    } else if (options.has(key)) flags[key] = value;
  }
  checkCombinations(flags, args._ ?? []);
  return flags;
}
