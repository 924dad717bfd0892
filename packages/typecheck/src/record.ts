import { openCache } from '@quipt/disk-cache';
import { stillHold, type Observations } from './observations';
import type { Request, TypeErrors } from './request';

interface Recorded {
  testFiles: string[];
  seen: Observations;
  errors: TypeErrors;
}

const SLOT = 'last result';

/** The options that decide which files are checked, and how. */
function inputOf({ config, entries }: Request): string {
  const { cwd, moduleNameMapper, modulePaths, moduleDirectories, moduleFileExtensions, resolver } =
    config;
  const {
    setupFiles,
    setupFilesAfterEnv,
    testMatch,
    testRegex,
    transform,
    transformIgnorePatterns,
  } = config;
  return JSON.stringify([
    ...[
      entries,
      cwd,
      moduleNameMapper,
      modulePaths,
      moduleDirectories,
      moduleFileExtensions,
      resolver,
    ],
    ...[setupFiles, setupFilesAfterEnv, testMatch, testRegex, transform, transformIgnorePatterns],
  ]);
}

/** The last result, if it covers these test files and nothing that it depends on has changed. */
export function recallResult(request: Request): TypeErrors | undefined {
  const text = openCache(request.config, 'typecheck').read(SLOT, inputOf(request));
  if (text === undefined) return undefined;
  const { testFiles, seen, errors } = JSON.parse(text) as Recorded;
  const covered = new Set(testFiles);
  return request.testFiles.every((path) => covered.has(path)) && stillHold(seen)
    ? errors
    : undefined;
}

/** Keeps a result for {@link recallResult}. */
export function recordResult(request: Request, seen: Observations, errors: TypeErrors): void {
  const recorded: Recorded = { testFiles: request.testFiles, seen, errors };
  openCache(request.config, 'typecheck').write(SLOT, inputOf(request), JSON.stringify(recorded));
}
