import { before, wrap } from '@quipt/isolation/internal';
import type { FileOutcome } from '@quipt/protocol';
import { DiskFacts } from './disk-facts';
import { UsedInputs } from './observations';
import { Recorder, type RecordedProject, type Shared } from './recorder';
import { watchFiles } from './watch-outside';

// Node's modules belong to the whole process, and so does the watch on them.
let shared: Shared | undefined;
let current: Recorder | undefined;
const recorders = new WeakMap<RecordedProject, Recorder>();

function startWatching(): Shared {
  watchFiles({
    hears: (door, isOwnWork) => current?.hears(door, isOwnWork) ?? false,
    saw: (input, fingerprint) => current?.saw(input, fingerprint),
    sawPath: (kind, path) => current?.sawPath(kind, path),
    cannotFollow: (deed) => current?.cannotFollow(deed),
  });
  return { facts: new DiskFacts(), loading: new UsedInputs() };
}

/** The seed differs from run to run. */
function watchSeed(jest: object, recorder: Recorder): void {
  const getSeed: unknown = Reflect.get(jest, 'getSeed');
  if (typeof getSeed !== 'function') return;
  const heard = before(() => recorder.saw(['seed']));
  Reflect.set(jest, 'getSeed', wrap(getSeed as () => unknown, heard));
}

/** An observer of one test file's run, which puts all that the file depends on in its outcome. */
export function observeInputs(testPath: string, project: RecordedProject, checkout: string) {
  const recorder =
    recorders.get(project) ?? new Recorder(project, (shared ??= startWatching()), checkout);
  recorders.set(project, (current = recorder));
  return {
    beforeEnvironment: (name: string): void => recorder.begin(testPath, name),
    beforeModules: ({ global }: { global: object }): void => recorder.enter(global),
    modules: recorder.modules,
    onJest: (jest: object): void => watchSeed(jest, recorder),
    onSnapshotRead: (path: string): void => recorder.sawPath('file', path),
    afterFile: (outcome: FileOutcome): void => void (outcome.trace = recorder.finish()),
  };
}
