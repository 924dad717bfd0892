import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Worker, type PromiseWithCustomMessage, type WorkerFarmOptions } from '../src';

type Farm = Worker & Record<string, (...args: unknown[]) => PromiseWithCustomMessage<unknown>>;

const cleanups: (() => unknown)[] = [];

afterEach(() => Promise.all(cleanups.splice(0).map((cleanup) => cleanup())));

export const fixture = (name: string) => join(__dirname, 'fixtures', name);

/** A farm of one worker, which is ended after the test unless the test ends it. */
export function farmOf(
  options: WorkerFarmOptions = {},
  path: string | URL = fixture('methods.cjs'),
) {
  const farm = new Worker(path, { numWorkers: 1, workerGracefulExitTimeout: 10_000, ...options });
  cleanups.push(() => farm.end().catch(() => {}));
  return farm as Farm;
}

export function temporaryPath(): string {
  const dir = mkdtempSync(join(tmpdir(), 'quipt-worker-'));
  cleanups.push(() => rmSync(dir, { recursive: true }));
  return join(dir, 'file');
}
