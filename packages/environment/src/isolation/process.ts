import { copyEnv } from './process-env';
import type { SharedObjects } from './shared-objects';

const real = process;
// Taken once, because a user's environment may replace them.
const cwd = real.cwd.bind(real);
const chdir = real.chdir.bind(real);
const umask = real.umask.bind(real);

/** Members that lead to the real process's listeners or to its channel to the host. */
const WITHHELD = ['_channel', '_disconnect', '_send', 'channel', 'emit', 'mainModule'];
const STREAMS = ['stdin', 'stdout', 'stderr'] as const;

const data = (value: unknown) => ({ value, writable: true, enumerable: true, configurable: true });

/** The members that every file's `process` starts with. Worked out once, and never changed. */
let template: PropertyDescriptorMap | undefined;

function describeProcess(): PropertyDescriptorMap {
  const members: PropertyDescriptorMap = {};
  for (const key of Object.getOwnPropertyNames(real)) {
    if (WITHHELD.includes(key)) continue;
    const descriptor = Object.getOwnPropertyDescriptor(real, key)!;
    members[key] =
      'value' in descriptor && key !== 'domain'
        ? { ...descriptor, configurable: true }
        : {
            enumerable: descriptor.enumerable,
            configurable: true,
            get: (): unknown => Reflect.get(real, key),
            set(this: object, value: unknown) {
              Object.defineProperty(this, key, data(value));
            },
          };
  }
  return Object.assign(members, {
    [Symbol.toStringTag]: { value: 'process', writable: true, configurable: true },
    _eventsCount: data(0),
    exitCode: data(undefined),
    send: data(() => true),
    ...('disconnect' in members && { disconnect: data(() => {}) }),
  });
}

/** A `process` for one test file, and the way to undo what it did to the real one. */
export interface FileProcess {
  process: NodeJS.Process;
  restore: () => void;
}

/**
 * Makes a stand-in for `process` with its own members, variables and listeners. As in Jest, those
 * listeners hear only what the test itself emits.
 */
export function createProcess(global: typeof globalThis, shared: SharedObjects): FileProcess {
  template ??= describeProcess();
  const process = Object.create(Reflect.getPrototypeOf(real), template) as NodeJS.Process;
  const folder = cwd();
  const hadCapture = real.hasUncaughtExceptionCaptureCallback();
  let mask: number | undefined;

  Object.assign(process, {
    _events: Object.create(null) as object,
    env: copyEnv(global, real.env, real.platform),
    argv: global.Array.from(real.argv),
    execArgv: global.Array.from(real.execArgv),
    umask(next?: string | number) {
      const previous = umask(next!);
      mask ??= previous;
      return previous;
    },
  });
  for (const key of ['versions', 'release'] as const) {
    Object.defineProperty(process, key, { value: Object.assign(new global.Object(), real[key]) });
  }
  for (const key of STREAMS) {
    // Opening a stream has a cost and side effects, so it waits for the test to ask.
    const get = () => {
      shared.watchStream(real[key]);
      return real[key];
    };
    Object.defineProperty(process, key, { get });
  }
  shared.watch(real.hrtime);

  function restore(): void {
    Object.assign(process, { _events: Object.create(null) as object, _eventsCount: 0 });
    if (mask !== undefined) umask(mask);
    if (!hadCapture && real.hasUncaughtExceptionCaptureCallback()) {
      real.setUncaughtExceptionCaptureCallback(null);
    }
    if (currentFolder() !== folder) chdir(folder);
  }
  return { process, restore };
}

function currentFolder(): string | undefined {
  try {
    return cwd();
  } catch {
    return undefined; // The test moved into a folder and then removed it.
  }
}
