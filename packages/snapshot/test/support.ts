import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SnapshotState, type SnapshotStateOptions } from '../src';
import { HEADER } from '../src/file/format';

const root = realpathSync(mkdtempSync(join(tmpdir(), 'quipt-snapshot (é) ')));
let files = 0;

afterAll(() => rmSync(root, { recursive: true }));

/** The path of a file that does not exist yet. */
export const freshPath = (name = 'test.snap') => join(root, `${files++}.${name}`);

export const stateOf = (path: string, updateSnapshot: SnapshotStateOptions['updateSnapshot']) =>
  new SnapshotState(path, { updateSnapshot });

/** A snapshot file's text, from keys and the values as they are written there. */
export const snapshotText = (entries: Record<string, string>) =>
  `${HEADER}\n${Object.entries(entries)
    .map(([key, value]) => `\nexports[\`${key}\`] = \`${value}\`;\n`)
    .join('')}`;

/** A stack whose frames point at the given words of a source. */
export function errorAt(path: string, source: string, words: string[]): Error {
  const frames = words.map((word) => {
    const lines = source.slice(0, source.indexOf(word)).split('\n');
    return `    at Object.<anonymous> (${path}:${lines.length}:${lines.at(-1)!.length + 1})`;
  });
  return Object.assign(new Error(), { stack: ['Error', ...frames].join('\n') });
}
