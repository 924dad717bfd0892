import { loadConfig, type Arguments, type LoadedConfig } from '@quipt/config';

/** Loads the config and shows its warnings. */
export async function readConfig(args: Partial<Arguments>, cwd: string): Promise<LoadedConfig> {
  const config = await loadConfig(args, cwd);
  for (const warning of config.warnings) process.stderr.write(`${warning}\n\n`);
  // Breakpoints are set in this process, and workers do not inherit its debug port.
  if (process.execArgv.some((flag) => /^--inspect(-brk|-wait)?(=|$)/.test(flag))) {
    config.globalConfig = { ...config.globalConfig, runInBand: true, maxWorkers: 1 };
  }
  return config;
}
