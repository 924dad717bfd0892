import type { Profiler } from 'node:inspector';
import type { ProjectConfig, WorkerSetup } from '@quipt/protocol';
import { observeCoverage, type FileObserver } from '@quipt/runner/internal';
import { askDriver } from '../host/ask';
import { transformer } from '../host/sources';

/** The runner's observer of coverage. V8's counts come from the driver, so they come later. */
export function observePageCoverage(config: ProjectConfig, scope: WorkerSetup): FileObserver {
  let counts: Profiler.ScriptCoverage[] = [];
  const observer = observeCoverage({ config, scope, transformer, takeCounts: () => counts });
  if (scope.globalConfig.coverageProvider !== 'v8') return observer;

  let conclude: (() => void) | undefined;
  return {
    afterTests(file, outcome) {
      conclude = () => observer.afterTests?.(file, outcome);
    },
    async afterFile() {
      counts = (await askDriver('takeCounts')) as typeof counts;
      conclude?.();
    },
  };
}
