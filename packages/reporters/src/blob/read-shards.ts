import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { UsageError } from '@quipt/protocol';
import { FORMAT, type Header, type Shard, type StoredFile } from './format';

/** Line by line, since a whole blob can be longer than a string may be. */
function parseLines(bytes: Buffer): unknown[] {
  const values: unknown[] = [];
  for (let start = 0; start < bytes.length;) {
    const end = bytes.indexOf('\n', start);
    if (end < 0) throw new Error('its last line is cut short');
    values.push(JSON.parse(bytes.toString('utf8', start, end)));
    start = end + 1;
  }
  return values;
}

function isWhole(header: Partial<Header>, files: Partial<StoredFile>[]): header is Header {
  const { shardIndex = 0, shardCount = 0, allFiles, layouts, removedSnapshotFiles } = header;
  return (
    shardIndex >= 1 &&
    shardIndex <= shardCount &&
    header.fileCount === files.length &&
    Boolean(header.rootDir && header.settings) &&
    [allFiles, layouts, removedSnapshotFiles].every(Array.isArray) &&
    files.every(({ path, project, result }) => path && project && result?.testResults)
  );
}

function readShard(dir: string, name: string): Shard {
  const path = join(dir, name);
  try {
    const lines = parseLines(gunzipSync(readFileSync(path)));
    const [header, ...files] = lines as [Partial<Header> | undefined, ...StoredFile[]];
    if (typeof header?.quiptBlob !== 'number') throw new Error('it has no header');
    if (header.quiptBlob > FORMAT) {
      throw new UsageError(
        `The report ${path} has format ${header.quiptBlob}, and this Quipt reads up to format ${FORMAT}. Merge with the version of Quipt that ran the shards.`,
      );
    }
    if (!isWhole(header, files)) throw new Error('parts of it are missing');
    return { name, header, files };
  } catch (cause) {
    if (cause instanceof UsageError) throw cause;
    throw new UsageError(
      `The report ${path} is damaged: ${(cause as Error).message}. Copy it again, or run that shard again.`,
      { cause },
    );
  }
}

function listBlobs(dir: string): string[] {
  try {
    // CI systems like to give each downloaded artifact a folder of its own.
    const names = readdirSync(dir, { recursive: true, encoding: 'utf8' });
    return names.filter((name) => name.endsWith('.blob')).sort();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return [];
    throw error;
  }
}

/** Every blob in and below a folder, in the order of their shards. */
export function readShards(dir: string): [Shard, ...Shard[]] {
  const [first, ...others] = listBlobs(dir)
    .map((name) => readShard(dir, name))
    .sort((a, b) => a.header.shardIndex - b.header.shardIndex);
  if (first) return [first, ...others];
  throw new UsageError(
    `There are no .blob reports in the folder ${dir}. Run each shard with --reporters=blob, and gather what they write there.`,
  );
}
