import type { GlobalConfig } from '@quipt/protocol';
import type { ProjectFiles } from './project-files';

const count = (n: number, one: string, many: string): string => `${n} ${n === 1 ? one : many}`;

/** Whether a run that finds no tests still succeeds. */
export const mayFindNothing = (config: GlobalConfig): boolean =>
  config.passWithNoTests ||
  config.onlyChanged ||
  config.lastCommit ||
  config.watch ||
  config.watchAll;

function explainProject(project: ProjectFiles): string {
  const { config, criteria } = project;
  const files = project.sources();
  if (files.length === 0) {
    return `No files found in ${config.rootDir}.\nMake sure that the config does not exclude this folder.`;
  }
  const lines = criteria.map(({ option, accepts }) => {
    const matches = count(files.filter(accepts).length, 'match', 'matches');
    return `  ${option}: ${config[option].join(', ')} - ${matches}`;
  });
  const checked = `  ${count(files.length, 'file', 'files')} checked.`;
  return [`In ${config.rootDir}`, checked, ...lines].join('\n');
}

/** Says why nothing runs, and what would make something run. */
export function explainNoTests(projects: ProjectFiles[], config: GlobalConfig): string {
  const isWatching = config.watch || config.watchAll;
  if (config.onlyFailures) {
    const fix = isWatching
      ? 'Press `f` to quit "only failed tests" mode.'
      : 'Run Quipt without `--onlyFailures` or with `--all` to run all tests.';
    return `No failed test found.\n${fix}`;
  }
  if (config.onlyChanged) {
    const since = config.changedSince ? `"${config.changedSince}"` : 'last commit';
    const fix = isWatching
      ? 'Press `a` to run all tests, or run Quipt with `--watchAll`.'
      : 'Run Quipt without `-o` or with `--all` to run all tests.';
    return `No tests found related to files changed since ${since}.\n${fix}`;
  }
  if (config.passWithNoTests) return 'No tests found, exiting with code 0';

  const heading = isWatching
    ? ['No tests found']
    : ['No tests found, exiting with code 1', 'Run with `--passWithNoTests` to exit with code 0'];
  const wanted = config.runTestsByPath
    ? `Files: ${config.nonFlagArgs.map((name) => `"${name}"`).join(', ')}`
    : `Pattern: ${config.testPathPatterns.join('|')} - 0 matches`;
  return [...heading, ...projects.map(explainProject), wanted].join('\n');
}
