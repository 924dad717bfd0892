import type { Arguments } from '@quipt/config';
import { startSpareWorker } from '@quipt/pool';

export type SpareWorker = ReturnType<typeof startSpareWorker>;

const WITHOUT_WORKERS = [
  'clearCache',
  'compareWithJest',
  'extraFlags',
  'init',
  'listTests',
  'mergeReports',
  'runInBand',
  'showConfig',
] as const;

/** Starts the first worker before the config is read, unless the flags show that it would not be used. */
export function startEarly(
  args: Partial<Arguments>,
  started?: SpareWorker,
): SpareWorker | undefined {
  const isWanted = !WITHOUT_WORKERS.some((flag) => args[flag]);
  if (isWanted && started?.isOutdated === false) return started;
  started?.kill();
  return isWanted ? startSpareWorker() : undefined;
}
