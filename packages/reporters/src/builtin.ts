import type { GlobalConfig, Reporter, ReporterContext } from '@quipt/protocol';
import { BlobReporter } from './blob/blob-reporter';
import { AgentReporter } from './console/agent-reporter';
import { DefaultReporter } from './console/default-reporter';
import { GitHubActionsReporter } from './console/github-actions-reporter';
import { ProfileReporter } from './console/profile-reporter';
import { SummaryReporter } from './console/summary-reporter';
import { VerboseReporter } from './console/verbose-reporter';
import { HtmlReporter } from './files/html-reporter';
import { JUnitReporter } from './files/junit-reporter';

export type ReporterClass = new (
  globalConfig: GlobalConfig,
  options: Record<string, unknown>,
  context: ReporterContext,
) => Reporter;

/** The reporters that a config can name without installing anything. */
export const builtinReporters: Readonly<Record<string, ReporterClass>> = {
  agent: AgentReporter,
  blob: BlobReporter,
  default: DefaultReporter,
  'github-actions': GitHubActionsReporter,
  html: HtmlReporter,
  junit: JUnitReporter,
  profile: ProfileReporter,
  summary: SummaryReporter,
  verbose: VerboseReporter,
};
