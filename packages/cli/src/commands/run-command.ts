import { loadConfig, type Arguments, type LoadedConfig } from '@quipt/config';
import type { Ending } from '../exit';
import { Interrupts } from '../interrupts';
import type { SpareWorker } from '../start-early';
import { readConfig } from './read-config';
import { runOnce } from './run-once';

export interface Invocation {
  args: Partial<Arguments>;
  cwd: string;
  spare: SpareWorker | undefined;
}

/** A handler for Ctrl-C cannot run while a test in this process loops, so only the need for one counts. */
const wantsOrderlyEnd = ({ globalConfig, projects }: LoadedConfig): boolean =>
  !globalConfig.runInBand || [globalConfig, ...projects].some((each) => each.globalTeardown);

async function succeeds(
  { args, cwd, spare }: Invocation,
  config: LoadedConfig,
  signal: AbortSignal,
): Promise<boolean> {
  const { globalConfig, configFiles } = config;
  if (args.showConfig || args.debug) (await import('./inspect')).showConfig(config);
  if (args.showConfig) return true;
  if (args.clearCache) {
    (await import('./inspect')).clearCache(config);
    return true;
  }
  if (args.init) {
    (await import('./init')).init(cwd, configFiles);
    return true;
  }
  if (args.compareWithJest) {
    const { compareWithJest } = await import('../compare/compare-with-jest');
    return compareWithJest(args, config, { cwd, signal });
  }
  if (globalConfig.watch || globalConfig.watchAll) {
    const { watch } = require('@quipt/watch') as typeof import('@quipt/watch');
    await watch({ config, configFiles, reloadConfig: () => loadConfig(args, cwd), signal, spare });
    return true;
  }
  const configFlags = args.config === undefined ? [] : [`--config=${args.config}`];
  return (await runOnce(config, { spare, signal, configFlags })).success;
}

/** Does what the flags ask for. */
export async function runCommand(invocation: Invocation): Promise<Ending> {
  const config = await readConfig(invocation.args, invocation.cwd);
  const { forceExit, openHandlesTimeout, testFailureExitCode } = config.globalConfig;
  const interrupts = new Interrupts();
  if (wantsOrderlyEnd(config)) interrupts.listen();
  try {
    const success = await succeeds(invocation, config, interrupts.signal);
    // A global hook, a reporter or a results processor may have set a code of its own.
    const code = success ? Number(process.exitCode ?? 0) : testFailureExitCode;
    const force = forceExit || interrupts.signal.aborted;
    return { code: interrupts.exitCode ?? code, force, openHandlesTimeout };
  } finally {
    interrupts.close();
  }
}
