import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { digest, type Input, type ProjectConfig } from '@quipt/protocol';
import { readText, replaceFile } from '@quipt/text-file';
import { detach, reattach } from './checkout';
import { mapLayouts, type SavedResult } from './saved-result';
import type { RunSetup, Settings } from './settings';

/** Part of the checksum, so that records in another form read as damaged. */
const FORMAT = 'reuse 2';

/** An input as a test file found it. Records share these, by identity. */
export type Fact = [input: Input, fingerprint: string];

/** A file's last run: all it takes to stand in for the next, or why it cannot. */
export type FileRecord =
  { settings: Settings; facts: Fact[]; result: SavedResult } | { obstacle: string };

/** By test file. */
export type Records = Map<string, FileRecord>;

type StoredRecord =
  { settings: number; facts: number[]; result: SavedResult<number> } | { obstacle: string };

/** Records name the values that they share by their place in `shared`. */
interface Stored {
  shared: unknown[];
  files: [path: string, record: StoredRecord][];
}

function packageName(rootDir: string): unknown {
  try {
    return (JSON.parse(readText(join(rootDir, 'package.json'))) as { name?: unknown }).name;
  } catch {
    return undefined;
  }
}

/** Where a project's records are. Two projects that share a name only displace each other's. */
export function storePath(setup: RunSetup, config: ProjectConfig, checkout: string): string {
  const { cacheDirectory, rootDir, displayName } = config;
  const twins = setup.projects.filter(
    (each) => each.rootDir === rootDir && each.displayName?.name === displayName?.name,
  );
  const name = [packageName(rootDir), relative(checkout, rootDir), displayName?.name];
  const variant = [twins.indexOf(config), setup.globalConfig.collectCoverage];
  return join(cacheDirectory, 'reuse', `${digest(JSON.stringify([name, variant]))}.records`);
}

/** Gives no records for a file that is missing or damaged. */
export function readRecords(path: string, checkout: string): Records {
  let content: string;
  try {
    content = readFileSync(path, 'utf8');
  } catch {
    return new Map();
  }
  const end = content.indexOf('\n');
  const text = content.slice(end + 1);
  if (content.slice(0, end) !== digest(FORMAT + text)) return new Map();

  const { shared, files } = JSON.parse(reattach(text, checkout)) as Stored;
  const unpack = (record: StoredRecord): FileRecord =>
    'obstacle' in record
      ? record
      : {
          settings: shared[record.settings] as Settings,
          facts: record.facts.map((place) => shared[place] as Fact),
          result: mapLayouts(record.result, (place) => shared[place] as string),
        };
  return new Map(files.map(([file, record]) => [file, unpack(record)]));
}

export function writeRecords(path: string, records: Records, checkout: string): void {
  const shared: unknown[] = [];
  const byContent = new Map<string, number>();
  const byIdentity = new Map<unknown, number>();
  function placeOf(value: unknown): number {
    let place = byIdentity.get(value);
    if (place !== undefined) return place;
    const content = JSON.stringify(value);
    place = byContent.get(content) ?? shared.push(value) - 1;
    byContent.set(content, place);
    byIdentity.set(value, place);
    return place;
  }
  const pack = (record: FileRecord): StoredRecord =>
    'obstacle' in record
      ? record
      : {
          settings: placeOf(record.settings),
          facts: record.facts.map(placeOf),
          result: mapLayouts(record.result, placeOf),
        };

  const files: Stored['files'] = [...records].map(([file, record]) => [file, pack(record)]);
  const text = detach(JSON.stringify({ shared, files } satisfies Stored), checkout);
  try {
    replaceFile(path, `${digest(FORMAT + text)}\n${text}`);
  } catch {
    // A cache that cannot be written only makes the files run again.
  }
}
