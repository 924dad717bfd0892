import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { digest } from '@quipt/protocol';
import { readHead, uncommittedFiles } from '@quipt/version-control/internal';
import { relativePath } from '../text/paths';
import type { Origin } from './format';

/** Other files, such as lockfiles and reports, may well differ between the machines of one run. */
const SOURCE = /\.(?:[cm]?[jt]sx?|vue|svelte|snap)$/;

function* filesBelow(folder: string): Generator<string> {
  let entries;
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch {
    return;
  }
  for (const entry of entries) {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
    if (entry.isDirectory()) yield* filesBelow(join(folder, entry.name));
    else yield join(folder, entry.name);
  }
}

/** Line ends are left out, since git changes them to suit the machine. */
function inspect(path: string): { content: string; writtenAt: number } {
  try {
    const content = digest(readFileSync(path, 'latin1').replaceAll('\r\n', '\n'));
    return { content, writtenAt: statSync(path).mtimeMs };
  } catch {
    return { content: 'absent', writtenAt: 0 };
  }
}

/** The revision that the user states, or else the commit that is checked out. */
export function readRevision(rootDir: string): Pick<Origin, 'revision' | 'tree'> {
  if (process.env.QUIPT_REVISION) return { revision: process.env.QUIPT_REVISION };
  const head = readHead(rootDir);
  return { revision: head?.commit, tree: head?.tree };
}

/** The sources of a run that began at `startTime`. A stated revision is taken at its word. */
export function readOrigin(rootDir: string, startTime: number): Origin {
  const origin: Origin = { ...readRevision(rootDir), edited: {}, untracked: {}, written: [] };
  if (origin.revision && !origin.tree) return origin;
  const files = origin.tree
    ? uncommittedFiles(rootDir)
    : Array.from(filesBelow(rootDir), (path) => ({ path, isTracked: false }));
  for (const { path, isTracked } of files) {
    const name = relativePath(rootDir, path);
    if (!SOURCE.test(name) || name.split('/').includes('node_modules')) continue;
    const { content, writtenAt } = inspect(path);
    if (writtenAt >= startTime) origin.written.push(name);
    else origin[isTracked ? 'edited' : 'untracked'][name] = content;
  }
  return origin;
}
