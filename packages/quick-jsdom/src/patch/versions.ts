import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** The first and last version of each range that has been compared with its untouched self. */
const JSDOM = [['20.0.0', '29.1.1']];
const DOM_SELECTOR = [
  ['2.0.1', '2.0.3'],
  ['6.5.4', '6.8.1'],
  ['7.0.2', '7.1.1'],
];

interface Manifest {
  version?: string;
  dependencies?: Record<string, string>;
}

function readManifest(folder: string): Manifest | undefined {
  try {
    return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
  } catch {
    return undefined;
  }
}

/** A number that grows with the version. A prerelease has none. */
const rank = (version = ''): number =>
  version.split('.').reduce((sum, part) => sum * 1000 + Number(part), 0);

const isWithin = (ranges: string[][], manifest: Manifest | undefined): boolean =>
  ranges.some(([first, last]) => {
    const version = rank(manifest?.version);
    return rank(first) <= version && version <= rank(last);
  });

/** What is known of the jsdom whose main file this is. nwsapi, being one file, has a checksum. */
export function recognise(entry: string): { jsdom: boolean; domSelector: boolean } {
  const manifest = readManifest(join(entry, '../..'));
  const name = '@asamuzakjp/dom-selector';
  const folders = manifest?.dependencies?.[name] ? createRequire(entry).resolve.paths(name) : [];
  const engine = folders?.map((folder) => readManifest(join(folder, name))).find(Boolean);
  return { jsdom: isWithin(JSDOM, manifest), domSelector: isWithin(DOM_SELECTOR, engine) };
}
