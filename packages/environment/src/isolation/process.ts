import { countPatches, type SharedObjects } from '@quipt/isolation/internal';
import { copyEnv } from './process-env';
import { describeProcess, type ProcessTemplate } from './process-template';

const real = process;
// Taken once, because a user's environment may replace them.
const cwd = real.cwd.bind(real);
const chdir = real.chdir.bind(real);
const umask = real.umask.bind(real);

const STREAMS = ['stdin', 'stdout', 'stderr'] as const;

let known: { template: ProcessTemplate; patches: number } | undefined;

/** Worked out once, and again only when Quipt itself has patched the real one. */
function currentTemplate(): ProcessTemplate {
  const patches = countPatches(real);
  if (known?.patches !== patches) known = { template: describeProcess(real), patches };
  return known.template;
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
  const template = currentTemplate();
  const folder = cwd();
  const hadCapture = real.hasUncaughtExceptionCaptureCallback();
  let mask: number | undefined;

  // Made without a prototype, it is a hash table. Any other object would be copied for each definition.
  const process = Object.assign(Object.create(null) as NodeJS.Process, template.plain, {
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
  Object.setPrototypeOf(process, Reflect.getPrototypeOf(real));
  Object.defineProperties(process, template.special);
  for (const key of ['versions', 'release'] as const) {
    Object.defineProperty(process, key, { value: { ...real[key] } });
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
    if (mask !== undefined) umask(mask);
    if (!hadCapture && real.hasUncaughtExceptionCaptureCallback()) {
      real.setUncaughtExceptionCaptureCallback(null);
    }
    if (currentFolder() !== folder) chdir(folder);
    Object.assign(process, { _events: Object.create(null) as object, _eventsCount: 0 });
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
