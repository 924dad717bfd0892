import type { GlobalConfig, TestFile } from '@quipt/protocol';
import { fileKey } from './file-key';

export type Shard = NonNullable<GlobalConfig['shard']>;

/** By code unit, since shards on machines with different locales must agree. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** Jest's split: order by the SHA-1 of each path, then cut into near-equal runs. */
export function shardByHash<File extends TestFile>(files: File[], shard: Shard): File[] {
  const { createHash } = require('node:crypto') as typeof import('node:crypto');
  const hashOf = ({ path, context }: TestFile): string =>
    createHash('sha1').update(fileKey(context.config.rootDir, path)).digest('hex');
  const size = Math.floor(files.length / shard.shardCount);
  const endOf = (index: number): number =>
    index * size + Math.min(index, files.length % shard.shardCount);
  return files
    .map((file) => ({ file, hash: hashOf(file) }))
    .sort((a, b) => compareText(a.hash, b.hash))
    .slice(endOf(shard.shardIndex - 1), endOf(shard.shardIndex))
    .map(({ file }) => file);
}

/**
 * Deals the slowest file to the least loaded shard until none is left. A file with no recorded
 * duration counts as an average one. The split depends on the keys and durations alone.
 */
export function shardByDuration<File>(
  files: File[],
  { shardIndex, shardCount }: Shard,
  keyOf: (file: File) => string,
  durations: ReadonlyMap<string, number>,
): File[] {
  const keys = [...new Set(files.map(keyOf))].sort(compareText);
  const known = keys.flatMap((key) => durations.get(key) ?? []);
  const average = known.reduce((sum, each) => sum + each, 0) / (known.length || 1);
  const costOf = (key: string): number => Math.max(1, durations.get(key) ?? average);

  const loads = new Array<number>(shardCount).fill(0);
  const mine = new Set<string>();
  for (const key of keys.sort((a, b) => costOf(b) - costOf(a))) {
    const least = Math.min(...loads);
    const index = loads.indexOf(least);
    loads[index] = least + costOf(key);
    if (index === shardIndex - 1) mine.add(key);
  }
  return files.filter((file) => mine.has(keyOf(file)));
}
