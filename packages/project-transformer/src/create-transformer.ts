import type { ProjectConfig } from '@quipt/protocol';
import { createPlanner } from './choose/planner';
import { ProjectTransformer } from './project-transformer';
import type { Transformer, TransformerOptions } from './types';

/** The transformer of one project. Make one per process, and keep it. */
export async function createTransformer(
  config: ProjectConfig,
  options: TransformerOptions = {},
): Promise<Transformer> {
  const planner = createPlanner(config);
  await planner.prepare();
  return new ProjectTransformer(config, planner, options);
}
