import fs from 'node:fs';
import { isAbsolute, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

// Taken once, because tests spy on it.
const cwd = process.cwd.bind(process);

const { O_APPEND, O_CREAT, O_RDWR, O_TRUNC, O_WRONLY } = fs.constants;
const WRITE_FLAGS = O_APPEND | O_CREAT | O_RDWR | O_TRUNC | O_WRONLY;

/** What a call of `fs` does with its first argument. */
export type FsUse =
  | 'read'
  | 'list'
  /** Lists a folder and all below it. */
  | 'walk'
  /** Asks whether it is there, or where it leads. */
  | 'find'
  | 'stat'
  | 'write'
  /** No record of inputs can stand for what it gives. */
  | 'untraceable'
  /** It works on a descriptor, which was judged when it was opened. */
  | 'none';

/** By the name without `Sync`. A function that is not listed is taken to write. */
const USES: [names: RegExp, use: FsUse][] = [
  [/^(?:readFile|open|openAsBlob|createReadStream)$/, 'read'],
  [/^(?:readdir|opendir)$/, 'list'],
  [/^(?:access|exists|readlink|realpath)$/, 'find'],
  [/^[fl]?stat$/, 'stat'],
  [/^(?:glob|statfs|watch|watchFile)$/, 'untraceable'],
  [/^(?:close|readv?|writev?|fsync|fdatasync|unwatchFile)$/, 'none'],
];

interface FsOptions {
  flag?: unknown;
  flags?: unknown;
  recursive?: unknown;
}

function isForWriting(flags: unknown): boolean {
  if (typeof flags === 'number') return (flags & WRITE_FLAGS) !== 0;
  return typeof flags === 'string' && /[wa+]/.test(flags);
}

/** For a function of `fs` or `fs/promises`, tells from a call's arguments what it does. */
export function fsUseOf(fullName: string): (args: unknown[]) => FsUse {
  const name = fullName.replace(/Sync$/, '');
  const use = USES.find(([names]) => names.test(name))?.[1] ?? 'write';
  return ([, second]) => {
    const options = second as FsOptions | null | undefined;
    if (use === 'list' && options?.recursive) return 'walk';
    if (use !== 'read') return use;
    return isForWriting(name === 'open' ? second : (options?.flag ?? options?.flags))
      ? 'write'
      : use;
  };
}

/**
 * The absolute path that an argument of `fs` names. It is not normalised, since `link/..` is not where
 * it seems. Descriptors and bad arguments have none.
 */
export function pathOfArgument(target: unknown): string | undefined {
  let path: string;
  try {
    if (typeof target === 'string') path = target;
    else if (ArrayBuffer.isView(target)) path = Buffer.from(target as Uint8Array).toString();
    else if (typeof (target as URL | null)?.href === 'string') path = fileURLToPath(target as URL);
    else return undefined;
    return isAbsolute(path) ? path : cwd() + sep + path;
  } catch {
    return undefined;
  }
}
