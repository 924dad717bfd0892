import type { Shard } from './format';
import { list } from './list';

/** What `all` has more often than `part`. */
function surplus(all: string[], part: string[]): string[] {
  const left = new Map<string, number>();
  for (const name of all) left.set(name, (left.get(name) ?? 0) + 1);
  for (const name of part) left.set(name, (left.get(name) ?? 0) - 1);
  return [...left].filter(([, count]) => count > 0).map(([name]) => name);
}

function differenceBetween({ header: a }: Shard, { header: b }: Shard): string | undefined {
  if (a.shardCount !== b.shardCount)
    return `one has ${a.shardCount} shards, the other ${b.shardCount}`;
  for (const key of Object.keys(a.settings) as (keyof typeof a.settings)[]) {
    const [mine, theirs] = [a, b].map(({ settings }) => settings[key] ?? 'none');
    if (mine !== theirs) return `${key} is ${mine} in one and ${theirs} in the other`;
  }
  const unshared = [...surplus(a.allFiles, b.allFiles), ...surplus(b.allFiles, a.allFiles)];
  return unshared.length > 0 ? `only one of them knows ${list(unshared)}` : undefined;
}

function foreignShards([first, ...others]: [Shard, ...Shard[]]): string[] {
  return others.flatMap((other) => {
    const difference = differenceBetween(first, other);
    return difference
      ? `${first.name} and ${other.name} are from different runs: ${difference}. Remove reports left by earlier runs, and give all shards the same options.`
      : [];
  });
}

function missingOrRepeatedShards(shards: [Shard, ...Shard[]]): string[] {
  const { shardCount } = shards[0].header;
  return Array.from({ length: shardCount }, (_, index) => index + 1).flatMap((index) => {
    const names = shards
      .filter(({ header }) => header.shardIndex === index)
      .map(({ name }) => name);
    const label = `Shard ${index}/${shardCount}`;
    if (names.length === 0) return `${label} is missing. Run it, or copy its report here.`;
    return names.length > 1 ? `${label} is repeated, in ${list(names)}. Keep one.` : [];
  });
}

function missingOrRepeatedFiles(shards: [Shard, ...Shard[]]): string[] {
  const { allFiles } = shards[0].header;
  const ran = shards.flatMap(({ files }) => files.map(({ path }) => path));
  const stopped = shards.filter(({ header }) => header.wasInterrupted).map(({ name }) => name);
  const missing = surplus(allFiles, ran);
  const repeated = surplus(ran, allFiles);
  const sameSplit = 'Give all shards the same --timings file and sequencer.';
  const problems: string[] = [];
  if (missing.length > 0) {
    const fix = stopped.length > 0 ? `Interrupted, to be run again: ${list(stopped)}.` : sameSplit;
    problems.push(`No shard ran ${list(missing)}. ${fix}`);
  }
  if (repeated.length > 0) problems.push(`More than one shard ran ${list(repeated)}. ${sameSplit}`);
  return problems;
}

/** Why these shards do not add up to exactly one run. Each check counts on those before it. */
export function checkShards(shards: [Shard, ...Shard[]]): string[] {
  for (const check of [foreignShards, missingOrRepeatedShards, missingOrRepeatedFiles]) {
    const problems = check(shards);
    if (problems.length > 0) return problems;
  }
  return [];
}
