import { realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UsageError } from '@quipt/protocol';
import { findWithNode } from '../kinds/find-module';
import { defaultsOfJest } from './older-jest';
import type { Source } from './source';

type CreateConfig = (resolve: (path: string) => string, rootDir: string) => Source['values'];

/** With any other key under `jest`, react-scripts refuses to run, so the config is not for it. */
const OVERRIDABLE = new Set(
  `clearMocks collectCoverageFrom coveragePathIgnorePatterns coverageReporters coverageThreshold
  displayName extraGlobals globalSetup globalTeardown moduleNameMapper resetMocks resetModules
  restoreMocks snapshotSerializers testMatch transform transformIgnorePatterns
  watchPathIgnorePatterns`.split(/\s+/),
);

const USE_THE_SCRIPT =
  'Run `npx quipt --installAsJest`, and keep the test script as it is. Or write a quipt.config.js.';

/**
 * The config that `react-scripts test` would build for a package, if that is how it is tested. Like
 * that command, it sets the variables of the project's `.env` files.
 */
export function readReactScripts(
  file: string,
  manifest: Record<string, unknown>,
): Source | undefined {
  const scripts = Object.values(Object(manifest.scripts) as object).join('\n');
  const isItsOwn = Object.keys(Object(manifest.jest) as object).every((key) =>
    OVERRIDABLE.has(key),
  );
  const callsJest = /(^|\s)jest(\s|$)/.test(scripts) && !/react-scripts test/.test(scripts);
  if (!isItsOwn || callsJest) return undefined;

  const folder = dirname(file);
  const wrapper = /\b(craco|react-app-rewired|rescripts) test\b/.exec(scripts)?.[1];
  if (wrapper)
    throw new UsageError(`${file}: ${wrapper} builds the test config. ${USE_THE_SCRIPT}`);
  const home = findWithNode('react-scripts/package.json', folder);
  if (!home)
    throw new UsageError(`${file}: react-scripts builds the test config, and is not installed.`);
  // It reads every path from the current folder, once.
  if (realpathSync.native(process.cwd()) !== realpathSync.native(folder)) {
    throw new UsageError(
      `${file}: react-scripts builds the test config, so run Quipt in ${folder}.`,
    );
  }

  const inside = (path: string): string => join(dirname(home), path);
  Object.assign(process.env, { BABEL_ENV: 'test', NODE_ENV: 'test', PUBLIC_URL: '' });
  require(inside('config/env'));
  const createConfig = require(inside('scripts/utils/createJestConfig')) as CreateConfig;
  // Its last release came with Jest 27.
  return {
    file,
    under: 'jest',
    values: { ...defaultsOfJest('27'), ...createConfig(inside, folder) },
  };
}
