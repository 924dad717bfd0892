import type { FileObserver } from '../observers/observer';
import type { Project } from '../project';
import { beforeEachPackage } from './host-modules';
import { Testimony } from './observations';
import { Recorder } from './recorder';
import { CoreWatch } from './watch-core';
import { sawPath } from './watch-fs';

// Node's modules belong to the whole process, and so does the watch on them.
let core: CoreWatch | undefined;
let current: Recorder | undefined;
/** What environments did as they loaded, which they do once, for whichever project comes first. */
const loading = new Testimony();
const recorders = new WeakMap<Project, Recorder>();

function watchCore(): CoreWatch {
  const listeners = () => [current, current?.isLoadingEnvironment ? loading : undefined];
  const watch = new CoreWatch({
    saw: (input, fingerprint) => listeners().forEach((each) => each?.saw(input, fingerprint)),
    lost: (deed) => listeners().forEach((each) => each?.lost(deed)),
  });
  beforeEachPackage(() => current?.isLoadingEnvironment && watch.watch('fs'));
  return watch;
}

/** The recorder for a project's next file. From now on it is the one that hears Node's modules. */
function recorderFor(project: Project, checkout: string): Recorder {
  current =
    recorders.get(project) ?? new Recorder(project, (core ??= watchCore()), loading, checkout);
  recorders.set(project, current);
  return current;
}

/** Puts all that a file depends on in its outcome. */
export function observeInputs(testPath: string, project: Project, checkout: string): FileObserver {
  const recorder = recorderFor(project, checkout);
  return {
    beforeEnvironment: (name) => recorder.begin(testPath, name),
    beforeModules: ({ global }) => recorder.enter(global),
    modules: recorder.observer(),
    onJest: (jest) => recorder.watchSeed(jest),
    onSnapshotRead: (path) => sawPath(recorder, 'file', path),
    afterFile: (outcome) => void (outcome.trace = recorder.finish()),
  };
}
