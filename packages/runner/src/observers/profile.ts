import { performance } from 'node:perf_hooks';
import { realClock } from '@quipt/isolation';
import { FileProfiler } from '@quipt/profile/internal';
import type { FileObserver } from './observer';

const { nodeTiming } = performance;
const read = () => ({ time: realClock.monotonic(), idle: nodeTiming.idleTime });

/** Measures where the file's time goes. */
export function observeProfile(rootDir: string, testPath: string): FileObserver {
  const profiler = new FileProfiler({ rootDir, testPath, read });
  let costs = profiler.costs();
  return {
    beforeModules: () => profiler.enter('loading'),
    modules: { begin: (step, path) => profiler.begin(step, path), end: () => profiler.end() },
    beforeTests(circus) {
      circus.addEventHandler((event) => profiler.hear(event), { isPassive: true });
    },
    afterTests() {
      costs = profiler.costs();
      profiler.release();
      profiler.enter('environment');
    },
    afterFile(outcome) {
      outcome.profile = { phases: profiler.finish(), ...costs };
    },
  };
}
