import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

/** Holds the peers and the generated projects, away from the repository's own dependencies. */
export const home = process.env.QUIPT_BENCH_DIR ?? join(homedir(), '.cache', 'quipt-bench');

/** What the workloads need, and Jest, which most sections compare with. */
const BASICS = {
  '@swc/core': '1',
  '@swc/jest': '0.2',
  '@testing-library/dom': '10',
  '@testing-library/react': '16',
  jest: '30',
  'jest-environment-jsdom': '30',
  jsdom: '26',
  react: '19',
  'react-dom': '19',
};
const PEERS = {
  '@rstest/core': '0.12',
  bun: '1',
  vitest: '4',
  '@vitest/browser-playwright': '4',
  playwright: '1',
};

export const installed = (...path: string[]): string => join(home, 'node_modules', ...path);

export const versionOf = (name: string): string =>
  (JSON.parse(readFileSync(installed(name, 'package.json'), 'utf8')) as { version: string })
    .version;

/** Installs the basics and the named peers, and keeps any other peer that is there already. */
export function installPeers(names: string[]): void {
  const isThere = (name: string): boolean => existsSync(installed(name));
  const peers = Object.entries(PEERS).filter(([name]) => names.includes(name) || isThere(name));
  const dependencies = { ...BASICS, ...Object.fromEntries(peers) };
  if (Object.keys(dependencies).every(isThere)) return;
  mkdirSync(home, { recursive: true });
  writeFileSync(join(home, 'package.json'), JSON.stringify({ private: true, dependencies }));
  execFileSync('npm', ['install'], { cwd: home, stdio: 'inherit' });
}
