import { fsUseOf, pathOfArgument, type FsUse } from '@quipt/inputs/internal';
import { before, wrap, type Around } from '@quipt/isolation/internal';
import type { DiskInputKind } from '../fingerprints';
import type { InputListener } from './observations';

export interface DiskListener extends InputListener {
  sawPath(kind: DiskInputKind, path: string): void;
}

export const WRITES = 'writes to the file system';

const KINDS: Partial<Record<FsUse, DiskInputKind>> = {
  read: 'file',
  list: 'folder',
  walk: 'tree',
  find: 'entry',
  stat: 'entry',
};

/** The members of `Stats` that differ between checkouts, or from one moment to the next. */
const UNSTEADY = ['atime', 'birthtime', 'ctime', 'mtime']
  .flatMap((name) => [name, `${name}Ms`, `${name}Ns`])
  .concat('ino', 'nlink', 'uid', 'gid');

/** Calls `listener` whenever a property is read, and leaves it as it was in all else. */
function onRead(object: object, name: string, listener: () => void): void {
  const descriptor = Reflect.getOwnPropertyDescriptor(object, name);
  if (!descriptor || !('value' in descriptor)) return;
  let value: unknown = descriptor.value;
  Reflect.defineProperty(object, name, {
    get() {
      listener();
      return value;
    },
    set: (next: unknown) => void (value = next),
  });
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

const watchingStats = (listener: InputListener): Around =>
  withResult((stats) => {
    for (const name of UNSTEADY) {
      onRead(stats, name, () => listener.cannotFollow(`reads the ${name} of a file`));
    }
  });

const watchingHandle = (listener: InputListener): Around =>
  withResult((handle) => {
    const writes = before(() => listener.cannotFollow(WRITES));
    for (const name of ['stat', 'chmod', 'chown', 'utimes']) {
      const method: unknown = Reflect.get(handle, name);
      if (typeof method !== 'function') continue;
      const value = wrap(
        method as () => unknown,
        name === 'stat' ? watchingStats(listener) : writes,
      );
      Reflect.defineProperty(handle, name, { value, writable: true, configurable: true });
    }
  });

/** Watches a function of `fs` or `fs/promises`. Streams go through these too. */
export function aroundFs(name: string, listener: DiskListener): Around {
  const useOf = fsUseOf(name);
  const [stats, handle] = [watchingStats(listener), watchingHandle(listener)];
  return (args, proceed) => {
    const use = useOf(args);
    if (use === 'write') listener.cannotFollow(WRITES);
    if (use === 'untraceable') listener.cannotFollow(`calls fs.${name}`);
    if (use === 'read' && args[0] === 0) listener.cannotFollow('reads standard input');
    const [kind, path] = [KINDS[use], pathOfArgument(args[0])];
    if (kind !== undefined && path !== undefined) listener.sawPath(kind, path);
    if (use === 'stat') return stats(args, proceed);
    return name === 'open' ? handle(args, proceed) : proceed(args);
  };
}
