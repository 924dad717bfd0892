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
