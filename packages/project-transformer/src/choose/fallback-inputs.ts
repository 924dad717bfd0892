import { dirname, join } from 'node:path';
import { Inputs, type DiskView, type Fact } from '@quipt/inputs';
import { holdsStill, type Checked } from '@quipt/inputs/internal';
import type { Dialect } from '@quipt/lower';
import { resolveFrom } from '@quipt/resolve';

const COMPILERS: Record<Dialect, string> = {
  babel:
    'babel-jest @babel/core @babel/preset-env @babel/preset-react @babel/preset-typescript caniuse-lite',
  swc: '@swc/jest @swc/core',
  tsc: 'ts-jest typescript',
};

type Found = Map<string, Checked & { facts: Fact[] }>;

/** By dialect and root, so that the compilers are not looked up again for each file. */
const found = new WeakMap<DiskView, Found>();

/** Notes what shapes a file that we left to the configured transformer, beside its settings. */
export function noteFallbackInputs(inputs: Inputs, dialect: Dialect, rootDir: string): void {
  const { view } = inputs;
  const ofView = found.get(view) ?? (new Map() as Found);
  const key = `${dialect} ${rootDir}`;
  let known = ofView.get(key);
  if (!known || !holdsStill(known, known.facts, view)) {
    known = { facts: factsOnDisk(view, dialect, rootDir) };
    found.set(view, ofView.set(key, known));
  }
  inputs.add(known.facts);
  if (dialect === 'tsc') return;
  for (const suffix of ['', '_CONFIG', '_ENV']) inputs.variable(`BROWSERSLIST${suffix}`);
}

function factsOnDisk(view: DiskView, dialect: Dialect, rootDir: string): Fact[] {
  const inputs = new Inputs(view);
  for (const name of COMPILERS[dialect].split(' ')) {
    // By the name as well as by the real path, since an upgrade may only move a link.
    inputs.entry(join(rootDir, 'node_modules', name));
    const manifest = resolveFrom(`${name}/package.json`, rootDir);
    if (manifest) inputs.file(manifest);
  }
  if (dialect !== 'tsc') noteBrowserslist(inputs, rootDir);
  return inputs.facts;
}

/** Where the targets come from when the settings name none. */
function noteBrowserslist(inputs: Inputs, folder: string): void {
  for (const name of ['.browserslistrc', 'browserslist', 'package.json']) {
    inputs.file(join(folder, name));
  }
  if (dirname(folder) !== folder) noteBrowserslist(inputs, dirname(folder));
}
