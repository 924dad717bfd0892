import { dirname } from 'node:path';
import { createPlainTransformer } from '@quipt/builtin-transformer';
import type { LoadHooks } from '@quipt/host-loader/internal';
import { watchLoads, watchOutside } from '@quipt/isolation/internal';
import { Call, tellCall, within, type Purpose } from './call';
import { watchChance } from './chance';
import { watcher } from './disk';
import { loadListener, sawModule, sawResolution } from './modules';
import type { Reads } from './reads';
import { noteSideEffects } from './side-effects';
import { watchVariables } from './variables';

export interface Subject {
  module: string;
  reads: Reads;
  cacheDirectory: string;
}

/**
 * Runs a synchronous call into a transformer, and adds all that it reads to its logs.
 * @param given A file whose text the transformer is handed, and may keep for later answers.
 */
export function watchCall<T>(subject: Subject, purpose: Purpose, work: () => T, given?: string): T {
  const { module, reads, cacheDirectory } = subject;
  const call = new Call(reads, purpose, module);
  const stops = [watchOutside(watcher), watchLoads(loadListener), watchVariables()];
  if (purpose !== 'compile') stops.push(watchChance());
  try {
    sawModule(call, module);
    if (given !== undefined) call.data.file(given);
    return within(call, work);
  } finally {
    noteSideEffects(call, cacheDirectory);
    within(call, () => stops.reverse().forEach((stop) => stop()));
    reads.code.append(call.code.facts);
    reads.data.append(call.data.facts);
  }
}

/** Adds the modules that Node has loaded during a call that could not be watched. */
export function noteModulesSince({ module, reads }: Subject, known: Set<string>): void {
  const call = new Call(reads, 'compile', module);
  for (const path of Object.keys(require.cache)) if (!known.has(path)) sawModule(call, path);
  reads.code.append(call.code.facts);
}

/** For the user's own files, which Quipt loads in Node's place. */
export function watchedHooks(cacheDirectory: string): LoadHooks {
  const plain = createPlainTransformer(cacheDirectory);
  return {
    transformer: { transform: (path) => within(undefined, () => plain.transform(path)) },
    onResolved: (specifier, from, path) =>
      tellCall((call) => {
        sawResolution(call, specifier, dirname(from), path);
        sawModule(call, path);
      }),
  };
}
