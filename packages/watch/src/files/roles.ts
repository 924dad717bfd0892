import type { ProjectConfig, RunConfig } from '@quipt/protocol';
import { lstatSync } from 'node:fs';
import { basename, extname, isAbsolute, join, sep } from 'node:path';
import { statOf, type Watched } from './file-tree';
import { isInside } from './paths';

/** What a change to a file calls for. */
export type Role =
  /** Read the config again, and start fresh workers. */
  | 'config'
  /** Run again. */
  | 'source'
  /** No run, but workers have to forget the file. */
  | 'other';

/** Files that decide how every other is resolved or transformed, and that workers read only once. */
const TOOL_CONFIG =
  /^(package(-lock)?\.json|yarn\.lock|\.pnp\.cjs|pnpm-lock\.yaml|[jt]sconfig.*\.json|\.swcrc|\.babelrc.*|(babel|jest|quipt)\.config\.(json|[cm]?[jt]s))$/;

const isOwnFile = (path: unknown): path is string =>
  typeof path === 'string' && isAbsolute(path) && !path.includes(`${sep}node_modules${sep}`);

/** The project's own modules that are loaded outside any test, and so outlive one. */
const toolsOf = (project: ProjectConfig) => [
  project.resolver,
  project.testEnvironment,
  project.snapshotResolver,
  ...project.transform.map(([, path]) => path),
];

/** A link to a folder is one change, with none for the files behind it. */
const mayBeFolderLink = (path: string) =>
  extname(path) === '' && statOf(path, lstatSync)?.isFile() !== true;

type SourceTest = (path: string, isServed: boolean) => boolean;

function sourceTest(project: ProjectConfig): SourceTest {
  const { modulePathIgnorePatterns, moduleFileExtensions, roots, watchPathIgnorePatterns } =
    project;
  const ignored = [...watchPathIgnorePatterns, ...modulePathIgnorePatterns].map(
    (it) => new RegExp(it),
  );
  return (path, isServed) =>
    roots.some((root) => isInside(path, root)) &&
    (isServed || moduleFileExtensions.includes(extname(path).slice(1)) || mayBeFolderLink(path)) &&
    !ignored.some((pattern) => pattern.test(path));
}

/** Knows, for one config, which files to watch and what each is. */
export class Roles {
  readonly watched: Watched;
  /** Files that every test of a project loads without importing them. */
  readonly setupFiles: string[];
  readonly hasGlobalHooks: boolean;
  readonly #configFiles: string[];
  readonly #outputs: string[];
  readonly #rootDirs: string[];
  readonly #sourceTests: SourceTest[];

  constructor({ globalConfig, projects }: RunConfig, configFiles: string[]) {
    const { coverageDirectory, outputFile, rootDir, timings } = globalConfig;
    const folders = projects.flatMap((project) => [project.rootDir, ...project.roots]);
    const setupFiles = projects.flatMap((it) => [
      ...it.setupFiles,
      ...it.setupFilesAfterEnv,
      ...it.snapshotSerializers,
    ]);
    const outputs = [
      coverageDirectory,
      outputFile,
      timings,
      join(rootDir, '.quipt'),
      ...projects.map((it) => it.cacheDirectory),
    ];

    this.hasGlobalHooks = [globalConfig, ...projects].some(
      (it) => it.globalSetup ?? it.globalTeardown,
    );
    this.setupFiles = setupFiles.filter(isOwnFile);
    this.#configFiles = [...configFiles, ...projects.flatMap(toolsOf)].filter(isOwnFile);
    // Coverage may be written straight into the project's folder, which must stay watched.
    this.#outputs = outputs
      .filter(isOwnFile)
      .filter((output) => !folders.some((it) => isInside(it, output)));
    this.#rootDirs = [rootDir, ...projects.map((project) => project.rootDir)];
    this.#sourceTests = projects.map(sourceTest);
    this.watched = {
      folders,
      files: [...this.#configFiles, ...this.setupFiles],
      ignored: this.#outputs,
    };
  }

  /** Whether a run may rely on an earlier reading of the file, and not check it for itself. */
  isReadOnce(path: string): boolean {
    return (
      path in require.cache || TOOL_CONFIG.test(basename(path)) || this.#configFiles.includes(path)
    );
  }

  /** @param isServed A browser has used the file, so its extension does not matter. */
  of(path: string, isServed = false): Role {
    if (this.#outputs.some((output) => isInside(path, output))) return 'other';
    const name = basename(path);
    const isToolConfig =
      TOOL_CONFIG.test(name) && this.#rootDirs.some((it) => path === join(it, name));
    if (isToolConfig || this.#configFiles.includes(path)) return 'config';
    return this.setupFiles.includes(path) || this.#sourceTests.some((it) => it(path, isServed))
      ? 'source'
      : 'other';
  }
}
