// How Quipt's own processes start. Node loads this entry uncached, so it is bundled as one small file.
import { loadProgram } from './load-program';
import type { Shield } from './pack-loader';

let shield: Shield = (work) => work();

/** `requireCached` for an entry of Quipt's own. */
export const requireOwn = (entry: string, only: RegExp): unknown =>
  loadProgram(entry, { only, pinned: /^@quipt\//, shield: (work) => shield(work) });

/** Call it before a test runs in this process: much of Quipt is loaded on demand, in the midst of one. */
export function shieldOwnLoads(next: Shield): void {
  shield = next;
}

export { importFile } from './import-file';
export { privateCacheFolder } from './private-folder';
