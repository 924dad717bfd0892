// The command loads this entry before anything else, uncached, so it is bundled as one small file.
import type { ChildProcess } from 'node:child_process';
import { spawnNode } from '@quipt/supervisor/internal';
import { openJournalFile } from './journal';
import { workerEntryPath } from './worker-handle';

/** A worker's process, which nothing guards yet. A `WorkerProcess` has to take it in this same turn. */
export interface Launched {
  process: ChildProcess;
  journal: number | undefined;
  inherited: string;
}

/** All that a worker inherits when it starts and cannot be told later. */
export const inheritance = (): string => JSON.stringify([process.cwd(), process.env]);

function environmentOf(id: number): NodeJS.ProcessEnv {
  // A worker writes to pipes, so it cannot tell for itself that colours will show.
  const colors = process.stdout.isTTY && process.stdout.hasColors() ? { FORCE_COLOR: '1' } : {};
  return { ...colors, ...process.env, JEST_WORKER_ID: String(id), QUIPT_WORKER_ID: String(id) };
}

/** @param args What tests find in `process.argv`. */
export function launchWorker(id: number, args: string[] = []): Launched {
  const journal = openJournalFile();
  const child = spawnNode(workerEntryPath(), args, {
    env: environmentOf(id),
    stdio: ['ignore', 'pipe', 'pipe', 'pipe', 'pipe', journal ?? 'ignore'],
  });
  return { process: child, journal, inherited: inheritance() };
}
