import type { GlobalConfig } from '@quipt/protocol';
import type { Layers } from './layers';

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
  if (config.watchAll) config.watch = false;
  if (config.json) config.useStderr = true;
  if (config.json && !config.outputFile) {
    // Its table would land in the middle of the JSON.
    config.coverageReporters = config.coverageReporters.filter((it) => it !== 'text');
  }

  if (layers.given('all')) config.onlyChanged = false;
  else if (config.testPathPatterns.length > 0) config.onlyChanged = config.watch;
  else if (config.lastCommit || config.changedFilesWithAncestor || config.changedSince) {
    config.onlyChanged = true;
  }
  return config;
}
