import type { WorkerExit } from './worker-handle';

export function explainHang(place: string, limit: number): string {
  return (
    `The worker was blocked for ${limit / 1000} s ${place}, and was stopped.\n\n` +
    'Look for an endless loop, or for promises that never let a timer run. If the code is only ' +
    'slow, raise its timeout or --hangFactor; --hangFactor=0 never stops a worker.'
  );
}

export function explainExit(place: string, exit: WorkerExit): string {
  const { code, signal, stderr, explain } = exit;
  if (explain) return explain(place);
  if (/out of memory|Allocation failed|invalid size error/i.test(stderr)) {
    return (
      `The worker ran out of memory ${place}.\n\n` +
      'If the test needs that much, raise the limit with NODE_OPTIONS=--max-old-space-size=MB. ' +
      'If earlier files leak, set workerIdleMemoryLimit.'
    );
  }
  const what = signal ? `was killed by ${signal}` : `exited with code ${code}`;
  const hint = signal === 'SIGKILL' ? ' The system does this when it runs out of memory.' : '';
  const output = stderr.trim() ? `\n\nIts last output:\n${stderr.trim()}` : '';
  return `The worker ${what} ${place}.${hint}${output}`;
}
