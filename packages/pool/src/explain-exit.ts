import { describeExit, ranOutOfMemory } from '@quipt/supervisor/internal';
import type { WorkerExit } from './worker-handle';

export function explainHang(place: string, limit: number): string {
  return (
    `The worker was blocked for ${limit / 1000} s ${place}, and was stopped.\n\n` +
    'Look for an endless loop, or for promises that never let a timer run. If the code is only ' +
    'slow, raise its timeout or --hangFactor; --hangFactor=0 never stops a worker.'
  );
}

export function explainExit(place: string, exit: WorkerExit): string {
  if (exit.explain) return exit.explain(place);
  const sentence = `The worker ${describeExit(exit)} ${place}.`;
  if (ranOutOfMemory(exit)) {
    return (
      `${sentence}\n\n` +
      'If the test needs that much, raise the limit with NODE_OPTIONS=--max-old-space-size=MB. ' +
      'If earlier files leak, set workerIdleMemoryLimit.'
    );
  }
  const hint = exit.signal === 'SIGKILL' ? ' The system does this when it runs out of memory.' : '';
  const output = exit.stderr.trim();
  return `${sentence}${hint}${output && `\n\nIts last output:\n${output}`}`;
}
