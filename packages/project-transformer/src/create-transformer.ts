import { DiskView } from '@quipt/inputs';
import type { ProjectConfig } from '@quipt/protocol';
import { createPlanner } from './choose/planner';
import { RememberedAnswers } from './configured/remembered-answers';
import { ProjectTransformer } from './project-transformer';
import type { Transformer, TransformerOptions } from './types';

/** The transformer of one project. Make one per process, and keep it. */
export async function createTransformer(
  config: ProjectConfig,
  options: TransformerOptions = {},
): Promise<Transformer> {
  const { view = new DiskView() } = options;
  const answers = config.cache ? new RememberedAnswers(config, view) : undefined;
  const planner = createPlanner(config, answers);
  await planner.prepare();
  return new ProjectTransformer(config, planner, { ...options, view, answers });
}
