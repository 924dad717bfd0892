import { existsSync } from 'node:fs';
import { UsageError, type FileResult } from '@quipt/protocol';
import { readText, replaceFile } from '@quipt/text-file';
import { fileKey } from './file-key';
import { compareText } from './shard';

const VERSION = 1;

/** Milliseconds by test file, or nothing if no run has recorded any yet. */
export function readTimings(path: string): Map<string, number> | undefined {
  if (!existsSync(path)) return undefined;
  const refuse = (cause: string, fix = 'Delete it, and a whole run records it again.'): never => {
    throw new UsageError(`Cannot use the timings file ${path}: ${cause}. ${fix}`);
  };

  let stored: { version?: unknown; durations?: unknown } | null = null;
  try {
    stored = JSON.parse(readText(path)) as typeof stored;
  } catch (error) {
    refuse((error as Error).message);
  }
  const { version, durations } = stored ?? ({} as Record<string, unknown>);
  if (typeof version === 'number' && version > VERSION) {
    refuse(`it has format ${version}, and this release reads format ${VERSION}`, 'Upgrade Quipt.');
  }
  if (version !== VERSION || typeof durations !== 'object' || durations === null) {
    return refuse('it lacks "version" or "durations"');
  }
  const entries = Object.entries(durations) as [string, number][];
  const bad = entries.find(([, duration]) => !Number.isFinite(duration) || duration < 0);
  if (bad) refuse(`the duration of "${bad[0]}" is not a number of milliseconds`);
  return new Map(entries);
}

/** Records these results' durations, and keeps those of other files that still exist. */
export function updateTimings(path: string, rootDir: string, results: FileResult[]): void {
  const kept = [...(readTimings(path) ?? [])].filter(([key]) => existsSync(`${rootDir}/${key}`));
  const measured = new Map<string, number>();
  for (const { testFilePath, perfStats, reused, skipped } of results) {
    const key = fileKey(rootDir, testFilePath);
    if (!reused && !skipped) measured.set(key, (measured.get(key) ?? 0) + perfStats.runtime);
  }
  const rows = [...new Map([...kept, ...measured])].sort(([a], [b]) => compareText(a, b));
  const file = { version: VERSION, durations: Object.fromEntries(rows) };
  replaceFile(path, `${JSON.stringify(file, null, 2)}\n`);
}
