import { join } from 'node:path';
import { readManifest, root, workspaceDependencies, workspaceId } from './packages';
import type { Manifest, WorkspacePackage } from './packages';

const sorted = (entries: (readonly [string, string])[]): Record<string, string> =>
  Object.fromEntries(entries.toSorted(([a], [b]) => a.localeCompare(b, 'en')));

function exportOf(entry: string, dist: string): object {
  return {
    import: { types: `./${dist}/${entry}.d.mts`, default: `./${dist}/${entry}.mjs` },
    types: `./${dist}/types/${entry}.d.ts`,
    default: `./${dist}/${entry}.js`,
  };
}

/** The fields that lead to the entries that are built into `dist`. */
function entryFields(entries: string[], dist: string): object {
  const subpaths = entries.filter((entry) => entry !== 'index');
  return {
    main: `./${dist}/index.js`,
    types: `./${dist}/types/index.d.ts`,
    exports: {
      '.': exportOf('index', dist),
      ...Object.fromEntries(subpaths.map((entry) => [`./${entry}`, exportOf(entry, dist)])),
      './package.json': './package.json',
    },
    // For projects whose `moduleResolution` predates `exports`.
    typesVersions: subpaths.length
      ? {
          '*': Object.fromEntries(
            subpaths.map((entry) => [entry, [`${dist}/types/${entry}.d.ts`]]),
          ),
        }
      : undefined,
  };
}

function manifestOf({ id, manifest, entries }: WorkspacePackage, version: string): Manifest {
  const { name, description, bin, dependencies = {}, peerDependencies } = manifest;
  const pinned = Object.entries(dependencies).map(
    ([key, range]) => [key, workspaceId(key) ? version : range] as const,
  );
  return {
    name,
    version,
    description,
    license: 'MIT',
    engines: { node: '^20.19 || >=22.12' },
    type: 'commonjs',
    bin,
    ...entryFields(entries, 'dist'),
    files: [...(bin ? ['bin'] : []), 'dist', '!dist/*.tsbuildinfo'],
    scripts: {
      build: `tsx ../../scripts/build.ts ${id} && tsc -b`,
      test: `quipt --config ../../quipt.config.json packages/${id}/`,
    },
    dependencies: pinned.length ? sorted(pinned) : undefined,
    peerDependencies,
    peerDependenciesMeta: manifest.peerDependenciesMeta,
    publishConfig: { access: 'public' },
  };
}

function tsconfigOf({ manifest }: WorkspacePackage): object {
  return {
    extends: '../../tsconfig.base.json',
    compilerOptions: {
      rootDir: 'src',
      outDir: 'dist/types',
      tsBuildInfoFile: 'dist/types.tsbuildinfo',
    },
    include: ['src'],
    references: workspaceDependencies(manifest)
      .sort()
      .map((id) => ({ path: `../${id}` })),
  };
}

/**
 * A git URL installs the root package, so that has the name and the entries of `packages/quipt`, and
 * carries the other packages inside it. It names their dependencies too, because npm leaves out any
 * that are not hoisted to the root.
 */
function rootManifestOf(packages: WorkspacePackage[], version: string): Manifest {
  const { entries = [] } = packages.find(({ id }) => id === 'quipt') ?? {};
  const names = packages
    .flatMap(({ id, manifest }) => (id === 'quipt' ? [] : manifest.name))
    .sort();
  const theirs = packages.flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}));
  const dependencies = sorted([...theirs, ...names.map((name) => [name, version] as const)]);
  return {
    ...readManifest(root),
    version,
    ...entryFields(entries, 'packages/quipt/dist'),
    dependencies,
    bundleDependencies: names,
  };
}

/** What every generated JSON file should hold, by path. */
export function uniformFiles(packages: WorkspacePackage[], version: string): Map<string, object> {
  const files = new Map<string, object>();
  for (const each of packages) {
    files.set(join(each.dir, 'package.json'), manifestOf(each, version));
    files.set(join(each.dir, 'tsconfig.json'), tsconfigOf(each));
  }
  const references = packages.map(({ id }) => ({ path: `packages/${id}` }));
  files.set(join(root, 'tsconfig.json'), { files: [], references });
  files.set(join(root, 'package.json'), rootManifestOf(packages, version));
  return files;
}
