import type { GlobalConfig, TestFile } from '@quipt/protocol';
import { Sequencer, type AnySequencer } from '@quipt/scheduler/internal';
import { loadUserModule } from '../user-module';

type SequencerClass = new (options: object) => AnySequencer;

export async function createSequencer(
  files: TestFile[],
  config: GlobalConfig,
): Promise<AnySequencer> {
  if (config.testSequencer === undefined) return new Sequencer();
  const aliases = { '@jest/test-sequencer': () => ({ __esModule: true, default: Sequencer }) };
  const Custom = await loadUserModule<SequencerClass>(config.testSequencer, { aliases });
  const contexts = [...new Set(files.map(({ context }) => context))];
  return new Custom({ contexts, globalConfig: config });
}
