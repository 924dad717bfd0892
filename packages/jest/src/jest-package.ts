import type { CliResult } from '@quipt/cli';
import { runCliAsJest, runAsJest } from '@quipt/cli/internal';
import { defineConfig, mergeConfig, parseArguments, type Arguments } from '@quipt/config';
import { defaultsOfJest } from '@quipt/config/internal';
import { UsageError } from '@quipt/protocol';
import { serveSiblings } from './siblings';

/** The exports of the package `jest`. */
export interface JestPackage {
  /** The whole command. A failure decides the process's exit code, whatever the caller then sets. */
  run: (argv?: string[], project?: string) => Promise<void>;
  runCLI: (args: Partial<Arguments>, projects: string[]) => Promise<CliResult>;
  getVersion: () => string;
  buildArgv: (argv?: string[]) => Promise<Arguments>;
  defineConfig: typeof defineConfig;
  mergeConfig: typeof mergeConfig;
  createTestScheduler: () => never;
  SearchSource: new () => never;
}

// Not an arrow function, since one of them is called with `new`.
const lacking = (name: string) =>
  function (): never {
    throw new UsageError(
      `This tool needs ${name} from "jest". Quipt is installed under that name, and has no ${name}.`,
    );
  };

/**
 * Makes the exports of a package that is installed under the name `jest`.
 *
 * @param version The version of Jest that it replaces, which tools ask for and defaults follow.
 * @param folder Where that package is.
 */
export function standInForJest(version: string, folder: string): JestPackage {
  serveSiblings(folder);
  const defaults = defaultsOfJest(version);
  return {
    run: (argv = process.argv.slice(2), project) => runAsJest(argv, project, { version, defaults }),
    runCLI: (args, projects) => runCliAsJest({ ...args, defaults }, projects),
    getVersion: () => version,
    buildArgv: (argv = process.argv.slice(2)) => Promise.resolve(argv).then(parseArguments),
    defineConfig,
    mergeConfig,
    createTestScheduler: lacking('createTestScheduler'),
    SearchSource: lacking('SearchSource') as never,
  };
}
