import type { FileContext } from '../file/test-run';
import type { Leftovers } from '../process/open-handles';
import { observeHandles } from './handles';
import { observeLeaks } from './leaks';
import { observeLoadedFiles } from './loaded-files';
import { allObservers, type FileObserver } from './observer';

/** The observers that a file's options call for. The code of the others is not loaded. */
export async function observersFor(
  { job, setup, project, progress }: FileContext,
  leftovers: Leftovers,
): Promise<Required<FileObserver>> {
  const { config, coverage: scope, transformer } = project;
  const origins = config.detectOpenHandles
    ? (await import('../process/handle-origins')).traceHandles()
    : undefined;

  const observers: FileObserver[] = [
    { modules: { file: () => progress.beat() } },
    observeHandles(leftovers, origins),
  ];
  if (setup.recording) {
    const { observeInputs } =
      require('@quipt/reuse/worker') as typeof import('@quipt/reuse/worker');
    observers.push(observeInputs(job.path, project, setup.recording.checkout));
  }
  if (scope) {
    observers.push((await import('./coverage')).observeCoverage({ transformer, config, scope }));
  }
  if (setup.listLoadedFiles) observers.push(observeLoadedFiles(project));
  if (setup.globalConfig.profile) {
    observers.push(
      (await import('./profile')).observeProfile(setup.globalConfig.rootDir, job.path),
    );
  }
  if (config.detectLeaks) observers.push(observeLeaks());
  return allObservers(observers);
}
