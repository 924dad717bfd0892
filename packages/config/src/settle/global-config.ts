import type { GlobalConfig } from '@quipt/protocol';
import { relative, resolve, sep } from 'node:path';
import type { Layers } from './layers';

/** With `--findRelatedTests`, coverage is about the named files, as far as the config covers them. */
function coverageOfRelated(
  { collectCoverageFrom, nonFlagArgs, rootDir }: GlobalConfig,
  cwd: string,
): string[] {
  const files = nonFlagArgs.map((it) => relative(rootDir, resolve(cwd, it)).replaceAll(sep, '/'));
  if (collectCoverageFrom.length === 0) return files;
  const micromatch = require('micromatch') as typeof import('micromatch');
  const covered = micromatch(files, collectCoverageFrom, { dot: true });
  return covered.length > 0 ? covered : collectCoverageFrom;
}

/** The final options of the whole run, where one option implies another. */
export function toGlobalConfig(
  layers: Layers,
  positionals: string[],
  projects: string[],
): GlobalConfig {
  const flagPatterns = (layers.given('testPathPatterns') as string[] | undefined) ?? [];
  const config = {
    ...layers.settledFor('run'),
    nonFlagArgs: positionals,
    projects,
    rootDir: layers.rootDir,
    testPathPatterns: [...positionals, ...flagPatterns],
  } as GlobalConfig;

  config.updateSnapshot = layers.given('updateSnapshot') ? 'all' : config.ci ? 'none' : 'new';
  if (config.runInBand) config.maxWorkers = 1;
  if (config.randomize) config.showSeed = true;
  if (config.json) config.useStderr = true;
  if (config.watchAll) config.watch = false;

  if (layers.given('all')) config.onlyChanged = false;
  else if (config.lastCommit || config.changedFilesWithAncestor || config.changedSince) {
    config.onlyChanged = true;
  }
  if (!layers.given('all') && config.testPathPatterns.length > 0) config.onlyChanged = config.watch;
  if (config.findRelatedTests && config.collectCoverage) {
    config.collectCoverageFrom = coverageOfRelated(config, layers.cwd);
  }
  return config;
}
