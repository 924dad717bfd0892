import type { Circus } from '@quipt/circus';
import type { TestEnvironment } from '@quipt/environment';
import type { FileOutcome } from '@quipt/protocol';
import type { RuntimeObserver } from '@quipt/runtime';

/** A file whose tests have run, and whose environment is still whole. */
export interface TestedFile {
  environment: TestEnvironment;
  loadedFiles: string[];
  /** False if the file failed as a whole, as when it did not load. */
  hasRun: boolean;
}

/**
 * Follows one file's run without steering it, and adds what it learns to the outcome. The methods
 * are listed in the order of their calls. An observer keeps nothing of the file's realm.
 */
export interface FileObserver {
  beforeEnvironment?(name: string, docblockPragmas: object): void;
  /** The environment is set up, and no module has loaded in it. */
  beforeModules?(environment: TestEnvironment): void;
  /** The framework is made, and no test is declared yet. */
  beforeTests?(circus: Circus): void;
  modules?: RuntimeObserver;
  /** Hears of each `jest` object before a module gets it. */
  onJest?(jest: object): void;
  /** Hears of each snapshot file as it is read, or found to be absent. */
  onSnapshotRead?(path: string): void;
  afterTests?(file: TestedFile, outcome: FileOutcome): void;
  /** Called however the file ended, once it is torn down. */
  afterFile?(outcome: FileOutcome): void | Promise<void>;
}

/** These are called for every module, so what nobody listens to is left out. */
function allModuleObservers(observers: RuntimeObserver[]): RuntimeObserver {
  if (observers.length < 2) return observers[0] ?? {};
  const all: Required<RuntimeObserver> = {
    file(path) {
      for (const each of observers) each.file?.(path);
    },
    begin: (step, path) => observers.forEach((each) => each.begin?.(step, path)),
    end: () => observers.forEach((each) => each.end?.()),
    resolved: (...lookup) => observers.forEach((each) => each.resolved?.(...lookup)),
    failedToResolve: (specifier) => observers.forEach((each) => each.failedToResolve?.(specifier)),
    coreModule: (name, exports) =>
      observers.reduce((given, each) => each.coreModule?.(name, given) ?? given, exports),
  };
  const ifHeard = <Name extends keyof RuntimeObserver>(name: Name) =>
    observers.some((each) => name in each) ? all[name] : undefined;
  return { ...all, begin: ifHeard('begin'), end: ifHeard('end'), resolved: ifHeard('resolved') };
}

/** One observer that tells each of these in turn. */
export function allObservers(observers: FileObserver[]): Required<FileObserver> {
  return {
    beforeEnvironment: (...args) => observers.forEach((each) => each.beforeEnvironment?.(...args)),
    beforeModules: (environment) => observers.forEach((each) => each.beforeModules?.(environment)),
    beforeTests: (circus) => observers.forEach((each) => each.beforeTests?.(circus)),
    modules: allModuleObservers(observers.flatMap((each) => each.modules ?? [])),
    onJest: (jest) => observers.forEach((each) => each.onJest?.(jest)),
    onSnapshotRead: (path) => observers.forEach((each) => each.onSnapshotRead?.(path)),
    afterTests: (file, outcome) => observers.forEach((each) => each.afterTests?.(file, outcome)),
    async afterFile(outcome) {
      for (const each of observers) if (each.afterFile) await each.afterFile(outcome);
    },
  };
}
