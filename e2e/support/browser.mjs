import { spawnSync } from 'node:child_process';
import { project } from './project.mjs';

/** A reason to skip, for `describe`. CI has to have the browser. */
export const skip =
  !process.env.CI &&
  spawnSync('chromium', ['--version']).status !== 0 &&
  'there is no chromium on PATH';

/** Starting a browser takes long on a busy machine. */
export const patient = { timeout: 240_000 };

/** A project whose tests run in Chromium. */
export function browserProject(files, { testEnvironmentOptions, ...config } = {}) {
  const jest = {
    testEnvironment: 'browser',
    testTimeout: 30_000,
    testEnvironmentOptions: { browser: 'chromium', ...testEnvironmentOptions },
    ...config,
  };
  return project({ 'package.json': { jest }, ...files });
}

export const messageOf = (test) => test.failureMessages.join('\n');
