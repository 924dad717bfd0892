import { relative, sep } from 'node:path';
import { anyGlob, anyPattern, type PathTest } from '@quipt/path-patterns';
import type { ProjectConfig } from '@quipt/protocol';
import type { CoverageScope } from './types';

function createCoverageFilter(config: ProjectConfig, scope: CoverageScope): PathTest {
  const { collectCoverage, collectCoverageFrom } = scope.globalConfig;
  const isForced = anyGlob(config.forceCoverageMatch);
  const isWanted = anyGlob(collectCoverageFrom);
  const isIgnored = anyPattern(config.coveragePathIgnorePatterns);
  const isIgnoredTest = anyPattern(config.testPathIgnorePatterns);
  const matchesTestRegex = anyPattern(config.testRegex);
  const matchesTestGlob = anyGlob(config.testMatch);
  const { globalSetup, globalTeardown, setupFiles, setupFilesAfterEnv } = config;
  const setup = new Set([globalSetup, globalTeardown, ...setupFiles, ...setupFilesAfterEnv]);
  const changed =
    scope.changedFiles && new Set([...scope.changedFiles, ...(scope.relatedSources ?? [])]);

  return (path) => {
    if (!collectCoverage) return false;
    if (isForced(path)) return true;
    if (isIgnored(path) || setup.has(path) || path.endsWith('.json')) return false;
    if (path.includes(`${sep}__mocks__${sep}`) || (changed && !changed.has(path))) return false;
    if (!isIgnoredTest(path) && (matchesTestRegex(path) || matchesTestGlob(path))) return false;
    return collectCoverageFrom.length === 0 || isWanted(relative(scope.globalConfig.rootDir, path));
  };
}

const filters = new WeakMap<CoverageScope, WeakMap<ProjectConfig, PathTest>>();

/** Whether a file counts for coverage, by Jest's rules: no tests, mocks, setup or ignored files. */
export function shouldInstrument(
  path: string,
  config: ProjectConfig,
  scope: CoverageScope,
): boolean {
  const byProject = filters.get(scope) ?? new WeakMap<ProjectConfig, PathTest>();
  const filter = byProject.get(config) ?? createCoverageFilter(config, scope);
  filters.set(scope, byProject.set(config, filter));
  return filter(path);
}
