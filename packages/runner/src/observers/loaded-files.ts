import type { Project } from '../project';
import type { FileObserver } from './observer';

/** Lists every file that ran for a test file, so that the host can ask about their types. */
export function observeLoadedFiles(project: Project): FileObserver {
  let environment = '';
  return {
    beforeEnvironment: (name) => (environment = name),
    afterTests({ loadedFiles }, outcome) {
      outcome.loadedFiles = [...project.hostFilesOf(environment), ...loadedFiles];
    },
  };
}
