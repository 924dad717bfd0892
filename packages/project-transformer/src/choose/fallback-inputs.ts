import { dirname, join } from 'node:path';
import type { Inputs } from '@quipt/inputs';
import type { Dialect } from '@quipt/lower';
import { resolveFrom } from '@quipt/resolve';

const COMPILERS: Record<Dialect, string> = {
  babel:
    'babel-jest @babel/core @babel/preset-env @babel/preset-react @babel/preset-typescript caniuse-lite',
  swc: '@swc/jest @swc/core',
  tsc: 'ts-jest typescript',
};

/** Notes what shapes a file that we left to the configured transformer, beside its settings. */
export function noteFallbackInputs(inputs: Inputs, dialect: Dialect, rootDir: string): void {
  for (const name of COMPILERS[dialect].split(' ')) {
    // By the name as well as by the real path, since an upgrade may only move a link.
    inputs.entry(join(rootDir, 'node_modules', name));
    const manifest = resolveFrom(`${name}/package.json`, rootDir);
    if (manifest) inputs.file(manifest);
  }
  if (dialect === 'tsc') return;

  // Where the targets come from when the settings name none.
  for (const suffix of ['', '_CONFIG', '_ENV']) inputs.variable(`BROWSERSLIST${suffix}`);
  for (
    let folder = rootDir, below = '';
    folder !== below;
    [below, folder] = [folder, dirname(folder)]
  ) {
    for (const name of ['.browserslistrc', 'browserslist', 'package.json'])
      inputs.file(join(folder, name));
  }
}
