import type { SessionOptions } from '@quipt/core';
import type { RunConfig } from '@quipt/protocol';
import { loadPlugins } from './plugins/load';
import { Terminal } from './terminal/terminal';
import { Watcher, type Owner, type Setup } from './watcher';

export interface WatchOptions extends SessionOptions {
  config: RunConfig;
  /** The files that the config was read from. A change to one calls `reloadConfig`. */
  configFiles: string[];
  /** If it throws, the error is shown and nothing runs until the config is mended. */
  reloadConfig: () => Promise<RunConfig & { configFiles: string[]; warnings?: string[] }>;
  /** Ends watch mode, as `q` does. */
  signal?: AbortSignal;
}

/**
 * Runs the tests, and again whenever files change or a key asks for it, on workers that stay warm.
 * Resolves when the user quits, with the terminal restored and the workers stopped.
 */
export async function watch({
  config,
  configFiles,
  reloadConfig,
  signal,
  spare,
}: WatchOptions): Promise<void> {
  const terminal = new Terminal(config.globalConfig);
  const withPlugins = async (loaded: Omit<Setup, 'plugins'>): Promise<Setup> => ({
    ...loaded,
    plugins: await loadPlugins(loaded.globalConfig, terminal),
  });

  let next: Setup | undefined = await withPlugins({ ...config, configFiles, spare });
  let watcher: Watcher | undefined;
  let hasQuit = signal?.aborted ?? false;
  let endWatcher = () => {};
  const quit = () => {
    hasQuit = true;
    endWatcher();
  };
  const owner: Owner = {
    terminal,
    choices: {},
    quit,
    async reload() {
      next = await withPlugins(await reloadConfig());
      endWatcher();
    },
  };

  signal?.addEventListener('abort', quit);
  const restoreTerminal = terminal.listen((key) => {
    try {
      watcher?.menu.press(key);
    } catch (error) {
      terminal.showError(error);
    }
  });
  try {
    while (next && !hasQuit) {
      const ended = new Promise<void>((resolve) => (endWatcher = resolve));
      watcher = new Watcher(next, owner);
      next = undefined;
      try {
        watcher.start();
        await ended;
      } finally {
        await watcher.close();
      }
    }
  } finally {
    signal?.removeEventListener('abort', quit);
    restoreTerminal();
  }
}
