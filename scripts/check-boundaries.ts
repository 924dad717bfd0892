// Checks that each package imports what it declares, declares what it imports, and keeps to its layer.
import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ts from 'typescript';
import { layerViolation, WORKER_ENTRY } from './workspace/layers';
import { readPackages, root, workspaceDependencies, workspaceId } from './workspace/packages';
import type { WorkspacePackage } from './workspace/packages';

const PEERS_OF_JEST = /^(jest|vitest|expect$|@jest\/(?!diff-sequences)|@vitest\/)/;

const packageName = (specifier: string): string =>
  specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');

function sourcesOf({ dir }: WorkspacePackage): Map<string, string> {
  const names = readdirSync(join(dir, 'src'), { recursive: true, encoding: 'utf8' });
  const paths = names.filter((name) => name.endsWith('.ts')).map((name) => join(dir, 'src', name));
  return new Map(paths.map((path) => [path, readFileSync(path, 'utf8')]));
}

/** The entry that a source file is, or the first folder under `src` that it is in. */
const partOf = ({ dir }: WorkspacePackage, path: string): string =>
  relative(join(dir, 'src'), path).split(sep, 1).join().replace(/\.ts$/, '');

function importFault(from: WorkspacePackage, path: string, specifier: string): string | undefined {
  if (specifier.startsWith('.')) {
    const file = resolve(dirname(path), specifier);
    if (!file.startsWith(from.dir + sep)) return 'it is outside the package';
    return layerViolation(from.id, from.id, [partOf(from, path), partOf(from, file)]);
  }
  if (isBuiltin(specifier)) return specifier.startsWith('node:') ? undefined : 'it lacks "node:"';
  const { name, dependencies, peerDependencies } = from.manifest;
  if (packageName(specifier) === name) return undefined;
  if (!(packageName(specifier) in { ...dependencies, ...peerDependencies })) {
    return 'the manifest does not declare it';
  }
  const target = workspaceId(specifier);
  const entry = specifier.split('/')[2] ?? 'index';
  return target && layerViolation(from.id, target, [partOf(from, path), entry]);
}

function* faultsOf(each: WorkspacePackage): Generator<string> {
  const sources = sourcesOf(each);
  for (const [path, text] of sources) {
    for (const { fileName } of ts.preProcessFile(text, true, true).importedFiles) {
      const fault = importFault(each, path, fileName);
      if (fault) yield `${relative(root, path)} imports ${fileName}, but ${fault}.`;
    }
  }
  const { name, dependencies = {} } = each.manifest;
  const allText = [...sources.values()].join('\n');
  for (const dependency of Object.keys(dependencies)) {
    if (PEERS_OF_JEST.test(dependency)) yield `${name} may not depend on ${dependency}.`;
    if (!allText.includes(dependency.replace('@types/', ''))) {
      yield `${name} declares ${dependency}, but never uses it.`;
    }
  }
  if (each.id !== WORKER_ENTRY.from && allText.includes(`'${WORKER_ENTRY.specifier}'`)) {
    yield `${name} names the worker entry, which only ${WORKER_ENTRY.from} may start.`;
  }
}

function* cycles(packages: WorkspacePackage[], path: string[]): Generator<string> {
  const last = packages.find(({ id }) => id === path.at(-1));
  for (const next of last ? workspaceDependencies(last.manifest) : []) {
    if (next === path[0]) yield `These packages form a cycle: ${[...path, next].join(' → ')}.`;
    else if (!path.includes(next)) yield* cycles(packages, [...path, next]);
  }
}

const packages = readPackages();
const faults = packages.flatMap((each) => [...faultsOf(each), ...cycles(packages, [each.id])]);
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
