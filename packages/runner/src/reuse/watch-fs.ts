import fs from 'node:fs';
import { isAbsolute, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ABSENT, type PathInputKind } from '@quipt/protocol';
import type { Witness } from './observations';
import { before, onRead, tapsOn, wrap, type Around, type Tap } from './taps';

// Taken once, because tests spy on them.
const { lstatSync } = fs;
const cwd = process.cwd.bind(process);

const { O_APPEND, O_CREAT, O_RDWR, O_TRUNC, O_WRONLY } = fs.constants;
const WRITE_FLAGS = O_APPEND | O_CREAT | O_RDWR | O_TRUNC | O_WRONLY;

// These go by the name without `Sync`. A function that none lists is taken to be a writer.
const READS = /^(?:readFile|open|openAsBlob|createReadStream)$/;
const LISTS = /^(?:readdir|opendir)$/;
const INSPECTS = /^(?:access|exists|readlink|realpath)$/;
const STATS = /^[fl]?stat$/;
/** Classes, and calls on a descriptor, which was judged when it was opened. */
const HARMLESS = /^(?:[A-Z_].*|promises|close|readv?|writev?|fsync|fdatasync|unwatchFile)$/;
const UNTRACEABLE = /^(?:glob|statfs|watch|watchFile)$/;

/** The members of `Stats` that differ between checkouts, or from one moment to the next. */
const UNSTEADY = ['atime', 'birthtime', 'ctime', 'mtime']
  .flatMap((name) => [name, `${name}Ms`, `${name}Ns`])
  .concat('ino', 'nlink', 'uid', 'gid');

/** Not normalised, since `link/..` is not where it seems. Descriptors and bad arguments have none. */
function pathOf(target: unknown): string | undefined {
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

function exists(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}

/** Tells of a path as it is now. Absence leaves no timestamp by which the host could tell later. */
export function sawPath(witness: Witness, kind: PathInputKind, target: unknown): void {
  const path = pathOf(target);
  if (path !== undefined) witness.saw([kind, path], exists(path) ? undefined : ABSENT);
}

function opensForWriting(name: string, second: unknown): boolean {
  const options = second as { flag?: unknown; flags?: unknown } | undefined;
  const flags = name === 'open' ? second : (options?.flag ?? options?.flags);
  if (typeof flags === 'number') return (flags & WRITE_FLAGS) !== 0;
  return typeof flags === 'string' && /[wa+]/.test(flags);
}

/** Shows `inspect` what a call gives, be that by return, by callback or by promise. */
const withResult =
  (inspect: (result: object) => void): Around =>
  (args, proceed) => {
    const look = (result: unknown): unknown => {
      if (typeof result === 'object' && result !== null) inspect(result);
      return result;
    };
    const callback = args.at(-1);
    if (typeof callback === 'function') {
      const looking = wrap(
        callback as () => unknown,
        before(([, result]) => look(result)),
      );
      return proceed(args.with(-1, looking));
    }
    const result = proceed(args);
    return result instanceof Promise ? result.then(look) : look(result);
  };

/** Taps for every function of `fs` and `fs/promises`. Streams go through these too. */
export function fsTaps(witness: Witness): Tap[] {
  const writes = before(() => witness.lost('writes to the file system'));
  const watchingStats = withResult((stats) => {
    for (const name of UNSTEADY) {
      onRead(stats, name, () => witness.lost(`reads the ${name} of a file`));
    }
  });
  const watchingHandle = withResult((handle) => {
    for (const name of ['stat', 'chmod', 'chown', 'utimes']) {
      const method: unknown = Reflect.get(handle, name);
      if (typeof method !== 'function') continue;
      const value = wrap(method as () => unknown, name === 'stat' ? watchingStats : writes);
      Reflect.defineProperty(handle, name, { value, writable: true, configurable: true });
    }
  });

  function aroundFor(fullName: string): Around | undefined {
    const name = fullName.replace(/Sync$/, '');
    if (HARMLESS.test(name)) return undefined;
    if (UNTRACEABLE.test(name)) return before(() => witness.lost(`calls fs.${fullName}`));
    if (INSPECTS.test(name)) return before(([target]) => sawPath(witness, 'entry', target));
    if (LISTS.test(name)) {
      return before(([target, options]) => {
        const isDeep = (options as { recursive?: unknown } | undefined)?.recursive;
        sawPath(witness, isDeep ? 'tree' : 'folder', target);
      });
    }
    if (STATS.test(name)) {
      return (args, proceed) => {
        sawPath(witness, 'entry', args[0]);
        return watchingStats(args, proceed);
      };
    }
    if (!READS.test(name)) return writes;
    return (args, proceed) => {
      if (opensForWriting(name, args[1])) return writes(args, proceed);
      if (args[0] === 0) witness.lost('reads standard input');
      sawPath(witness, 'file', args[0]);
      return fullName === 'open' ? watchingHandle(args, proceed) : proceed(args);
    };
  }

  return [fs, fs.promises].flatMap((holder) => tapsOn(holder, aroundFor));
}
