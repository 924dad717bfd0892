import { UsageError, type GlobalConfig } from '@quipt/protocol';
import type { Terminal } from '../terminal/terminal';
import type { WatchPlugin } from './api';

type PluginClass = new (options: {
  config: object;
  stdin: unknown;
  stdout: unknown;
}) => WatchPlugin;

const RESERVED_KEYS: Record<string, string> = {
  c: 'clearing filters',
  i: 'updating snapshots interactively',
  q: 'quitting watch mode',
  u: 'updating snapshots',
  w: 'showing the menu',
};

const nameOf = (plugin: WatchPlugin) => plugin.constructor.name || '(unnamed)';

function checkKeys(plugins: WatchPlugin[], config: GlobalConfig): void {
  const owners = new Map<string, WatchPlugin>();
  for (const plugin of plugins) {
    const key = plugin.getUsageInfo?.(config)?.key;
    if (key === undefined) continue;
    const rival = owners.get(key);
    const fix = 'Give it another in "watchPlugins": ["name", { "key": "x" }].';
    if (Object.hasOwn(RESERVED_KEYS, key)) {
      const purpose = RESERVED_KEYS[key];
      throw new UsageError(
        `Watch plugin ${nameOf(plugin)} wants the key ${key}, which is reserved for ${purpose}.\n${fix}`,
      );
    }
    if (rival) {
      throw new UsageError(
        `Watch plugin ${nameOf(plugin)} wants the key ${key}, which ${nameOf(rival)} already has.\n${fix}`,
      );
    }
    owners.set(key, plugin);
  }
}

/** Constructs the plugins that the config names, and checks that their keys do not clash. */
export async function loadPlugins(
  globalConfig: GlobalConfig,
  terminal: Terminal,
): Promise<WatchPlugin[]> {
  const plugins: WatchPlugin[] = [];
  for (const { path, config } of globalConfig.watchPlugins ?? []) {
    const { defaultExport, loadHostModule } =
      require('@quipt/host-loader') as typeof import('@quipt/host-loader');
    try {
      const Plugin = defaultExport(await loadHostModule(path)) as PluginClass;
      plugins.push(new Plugin({ config, stdin: terminal.input, stdout: terminal.output }));
    } catch (error) {
      const reason = error instanceof Error ? error.stack : String(error);
      throw new UsageError(
        `Failed to initialize watch plugin ${path}. It must export a class.\n\n${reason}`,
      );
    }
  }
  checkKeys(plugins, globalConfig);
  return plugins;
}
