import { join } from 'node:path';
import { installed, versionOf } from './home';

export interface Runner {
  name: string;
  /** The package whose version the report names. */
  package?: string;
  /** Runs the project in the current folder with two workers, each file isolated. */
  command: string[];
  /** Finds the number of passed tests in its output. */
  passed: RegExp;
}

const JEST_FLAGS = ['--maxWorkers=2', '--cacheDirectory=.cache'];
const JEST_SUMMARY = /^Tests: +(\d+) passed/m;

export const quipt: Runner = {
  name: 'Quipt',
  command: [process.execPath, join(__dirname, '../packages/quipt/bin/quipt.js'), ...JEST_FLAGS],
  passed: JEST_SUMMARY,
};

export const jest: Runner = {
  name: 'Jest',
  package: 'jest',
  command: [process.execPath, installed('jest/bin/jest.js'), ...JEST_FLAGS],
  passed: JEST_SUMMARY,
};

const vitest: Runner = {
  name: 'Vitest',
  package: 'vitest',
  command: [process.execPath, installed('vitest/vitest.mjs'), 'run', '--maxWorkers=2'],
  passed: /^ +Tests +(\d+) passed/m,
};

const rstest: Runner = {
  name: 'Rstest',
  package: '@rstest/core',
  command: [
    process.execPath,
    installed('@rstest/core/bin/rstest.js'),
    'run',
    '--pool.maxWorkers=2',
  ],
  passed: /^ +Tests +(\d+) passed/m,
};

export const bun: Runner = {
  name: 'Bun',
  package: 'bun',
  command: [installed('.bin/bun'), 'test', '--parallel=2'],
  passed: /^ *(\d+) pass$/m,
};

export const runners = [quipt, jest, vitest, rstest, bun];

export const describeRunner = (runner: Runner): string =>
  runner.package ? `${runner.name} ${versionOf(runner.package)}` : runner.name;
