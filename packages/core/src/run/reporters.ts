import { UsageError, type GlobalConfig, type ModuleWithOptions } from '@quipt/protocol';
import type { ProjectConfig, Reporter, ReporterContext } from '@quipt/protocol';
import * as builtin from '@quipt/reporters';
import { adaptReporter } from './custom-reporter';
import { loadUserModule } from '../user-module';

export interface HostContext extends ReporterContext {
  /** Every file of a project, for coverage of those that no test loads. */
  listFiles(config: ProjectConfig): string[];
}

const coverage = (): typeof import('@quipt/coverage') =>
  require('@quipt/coverage') as typeof import('@quipt/coverage');

async function construct(
  [name, options]: ModuleWithOptions,
  config: GlobalConfig,
  context: HostContext,
): Promise<Reporter> {
  const Builtin = Object.hasOwn(builtin.builtinReporters, name) && builtin.builtinReporters[name];
  if (Builtin) return new Builtin(config, options, context);
  try {
    const fallbacks = { '@jest/reporters': () => builtin };
    const Custom = await loadUserModule<builtin.ReporterClass>(name, { fallbacks });
    return adaptReporter(new Custom(config, options, context), name);
  } catch (error) {
    const reason = (error as Error | undefined)?.stack ?? String(error);
    throw new UsageError(
      `An error occurred while adding the reporter at path "${name}".\n${reason}`,
    );
  }
}

/** Constructs the reporters of a run, in the order in which they hear of it. */
export async function createReporters(
  config: GlobalConfig,
  context: HostContext,
): Promise<Reporter[]> {
  const { before, after } = builtin.planReporters(config);
  const reporters: Reporter[] = [];
  for (const each of before) reporters.push(await construct(each, config, context));
  if (config.collectCoverage)
    reporters.push(new (coverage().CoverageReporter)(config, {}, context));
  if (config.notify) reporters.push((await import('./notify')).createNotifier(config, context));
  for (const each of after) reporters.push(await construct(each, config, context));
  return reporters;
}
