import { UsageError, type GlobalConfig, type RunResult, type TestFile } from '@quipt/protocol';
import type { SelectedFile } from '../discovery/select-files';
import { loadUserModule } from '../user-module';
import { Sequencer } from './sequencer';
import { shardByDuration, type Shard } from './shard';
import { readTimings, timingKey } from './timings';

/** A user's sequencer need not extend ours, so it may lack any method but `sort`. */
type AnySequencer = Pick<Sequencer, 'sort'> & Partial<Sequencer>;
type SequencerClass = new (options: object) => AnySequencer;

export interface Order {
  files: SelectedFile[];
  remember: (result: RunResult) => void;
}

async function createSequencer(files: TestFile[], config: GlobalConfig): Promise<AnySequencer> {
  if (config.testSequencer === undefined) return new Sequencer();
  const aliases = { '@jest/test-sequencer': () => ({ __esModule: true, default: Sequencer }) };
  const Custom = await loadUserModule<SequencerClass>(config.testSequencer, { aliases });
  const contexts = [...new Set(files.map(({ context }) => context))];
  return new Custom({ contexts, globalConfig: config });
}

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
    return shardByDuration(files, shard, ({ path }) => timingKey(config.rootDir, path), durations);
  }
  if (config.timings !== undefined) {
    process.stderr.write(`${config.timings} does not exist yet, so shards are split by path.\n`);
  }
  if (!sequencer.shard) throw lacking('shard', '--shard', config);
  return sequencer.shard(files, shard);
}

/** Takes this shard's files and puts them in the order in which they start. */
export async function orderFiles(selected: SelectedFile[], config: GlobalConfig): Promise<Order> {
  const sequencer = await createSequencer(selected, config);
  let files: SelectedFile[] = selected;
  if (config.shard) files = await takeShard(files, config.shard, sequencer, config);
  files = await sequencer.sort(files);
  if (config.onlyFailures) {
    if (!sequencer.allFailedTests) throw lacking('allFailedTests', '--onlyFailures', config);
    files = await sequencer.allFailedTests(files);
  }
  return { files, remember: (result) => sequencer.cacheResults?.(files, result) };
}
