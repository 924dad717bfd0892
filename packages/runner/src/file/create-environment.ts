import { parseDocblock, type TestEnvironment } from '@quipt/environment';
import { UsageError, withJestPatterns, type GlobalConfig } from '@quipt/protocol';
import { readText } from '@quipt/text-file';
import type { FileObserver } from '../observers/observer';
import type { FileProject } from './file-project';

type Pragmas = Record<string, string | string[]>;

function pragma(pragmas: Pragmas, name: string): string | undefined {
  const value = pragmas[`quipt-${name}`] ?? pragmas[`jest-${name}`];
  if (!Array.isArray(value)) return value;
  throw new UsageError(
    `You can only define a single @jest-${name} through docblocks, got "${value.join(', ')}".`,
  );
}

function parseOptions(json: string, path: string): object {
  try {
    return JSON.parse(json) as object;
  } catch (error) {
    throw new UsageError(
      `@jest-environment-options in ${path} must be JSON on one line: ${(error as Error).message}`,
    );
  }
}

/** Constructs the environment that the file's docblock asks for, or else the project's. */
export async function createEnvironment(
  testPath: string,
  project: FileProject,
  globalConfig: GlobalConfig,
  console: Console,
  observer: FileObserver,
): Promise<TestEnvironment> {
  const docblockPragmas = parseDocblock(readText(testPath));
  let projectConfig = project.config;
  const options = pragma(docblockPragmas, 'environment-options');
  if (options !== undefined) {
    const own = parseOptions(options, testPath);
    const testEnvironmentOptions = { ...projectConfig.testEnvironmentOptions, ...own };
    projectConfig = { ...projectConfig, testEnvironmentOptions };
  }

  const name = pragma(docblockPragmas, 'environment') ?? projectConfig.testEnvironment;
  observer.beforeEnvironment?.(name, docblockPragmas);
  const Environment = await project.environment(name);
  const context = { console, docblockPragmas, testPath };
  const environment = new Environment(
    { globalConfig: withJestPatterns(globalConfig), projectConfig },
    context,
  );
  if (typeof environment.getVmContext !== 'function') {
    throw new UsageError(
      `The test environment "${name}" has no "getVmContext" method. Extend the Node or the jsdom ` +
        'environment, or add one that returns its vm context.',
    );
  }
  environment.global.console = console;
  return environment;
}
