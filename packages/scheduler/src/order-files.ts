import { UsageError, type GlobalConfig, type TestFile } from '@quipt/protocol';
import { fileKey } from './file-key';
import type { Sequencer } from './sequencer';
import { shardByDuration, type Shard } from './shard';
import { readTimings } from './timings';

/** A user's sequencer need not extend ours, so it may lack any method but `sort`. */
export type AnySequencer = Pick<Sequencer, 'sort'> & Partial<Sequencer>;

function lacking(method: string, flag: string, config: GlobalConfig): UsageError {
  return new UsageError(
    `${flag} was given, but the test sequencer ${config.testSequencer} has no ${method} method. ` +
      'Add one, or extend the default sequencer.',
  );
}

async function takeShard(
  files: TestFile[],
  shard: Shard,
  sequencer: AnySequencer,
  config: GlobalConfig,
): Promise<TestFile[]> {
  const durations = config.timings === undefined ? undefined : readTimings(config.timings);
  if (durations) {
    return shardByDuration(files, shard, ({ path }) => fileKey(config.rootDir, path), durations);
  }
  if (config.timings !== undefined) {
    process.stderr.write(`${config.timings} does not exist yet, so shards are split by path.\n`);
  }
  if (!sequencer.shard) throw lacking('shard', '--shard', config);
  return sequencer.shard(files, shard);
}

/** Takes this shard's files and puts them in the order in which they start. */
export async function orderFiles(
  selected: TestFile[],
  sequencer: AnySequencer,
  config: GlobalConfig,
): Promise<TestFile[]> {
  const share = config.shard
    ? await takeShard(selected, config.shard, sequencer, config)
    : selected;
  const files = await sequencer.sort(share);
  if (!config.onlyFailures) return files;
  if (!sequencer.allFailedTests) throw lacking('allFailedTests', '--onlyFailures', config);
  return sequencer.allFailedTests(files);
}
