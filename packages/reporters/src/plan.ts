import type { GlobalConfig, ModuleWithOptions } from '@quipt/protocol';

/** The reporters of a run, by built-in name or by path. The coverage reporter goes between. */
export interface ReporterPlan {
  before: ModuleWithOptions[];
  after: ModuleWithOptions[];
}

/** These print each file, and bring the summary with them. */
const WITH_SUMMARY = new Set(['default', 'verbose', 'agent']);

/** Decides which reporters to construct, and in what order. */
export function planReporters({
  reporters,
  profile,
}: Pick<GlobalConfig, 'reporters' | 'profile'>): ReporterPlan {
  const before: ModuleWithOptions[] = [];
  let summary: ModuleWithOptions[1] | undefined;
  for (const [name, options] of reporters ?? [['default', {}]]) {
    if (name === 'summary' || WITH_SUMMARY.has(name)) summary = { ...summary, ...options };
    // As in Jest, workflow commands are kept out of everyone else's terminal.
    if (name === 'github-actions' && !process.env.GITHUB_ACTIONS) continue;
    if (name !== 'summary') before.push([name, options]);
  }
  const after: ModuleWithOptions[] = profile ? [['profile', {}]] : [];
  if (summary) after.push(['summary', summary]);
  return { before, after };
}
