import { resolve } from 'node:path';
import type { ImportGraph } from '@quipt/graph/internal';
import { UsageError, type GlobalConfig, type TestFile } from '@quipt/protocol';
import { applyFilter } from './filter';
import { existing, parsePathArgument, type PathArgument } from './path-arguments';
import type { ProjectFiles } from './project-files';

export interface SelectedFile extends TestFile {
  /** Only the tests at these lines run. */
  lines?: number[];
}

export interface Selection {
  files: SelectedFile[];
  changedFiles?: Set<string>;
  /** The sources that changed test files import. */
  relatedSources?: Set<string>;
}

export type GraphOf = (project: ProjectFiles) => Promise<ImportGraph>;

const asFile = ({ context }: ProjectFiles, path: string): SelectedFile => ({ path, context });

function namedPaths({ nonFlagArgs }: GlobalConfig, { config }: ProjectFiles): string[] {
  const paths = nonFlagArgs.map((name) => existing(resolve(config.cwd, name))?.path);
  return [...new Set(paths.filter((path) => path !== undefined))];
}

function parseAll(globalConfig: GlobalConfig, { config }: ProjectFiles): PathArgument[] {
  return globalConfig.testPathPatterns.map((pattern) => {
    const argument = parsePathArgument(pattern, config);
    if (argument) return argument;
    throw new UsageError(
      `The test path pattern "${pattern}" is neither an existing path nor a valid regular ` +
        'expression. Correct the path, or escape its special characters with a backslash.',
    );
  });
}

function matchingFiles(project: ProjectFiles, globalConfig: GlobalConfig): SelectedFile[] {
  const pathArguments = parseAll(globalConfig, project);
  if (pathArguments.length === 0) return project.tests().map((path) => asFile(project, path));

  const named = pathArguments.map(({ file }) => file);
  const candidates = named.every((file) => file !== undefined)
    ? [...new Set(named)].filter((file) => project.isTest(file))
    : project.tests();
  return candidates.flatMap((path) => {
    const lines = pathArguments.filter(({ matches }) => matches(path)).map(({ line }) => line);
    if (lines.length === 0) return [];
    const file = asFile(project, path);
    return lines.every((line) => line !== undefined) ? { ...file, lines } : file;
  });
}

function changesOf(projects: ProjectFiles[], globalConfig: GlobalConfig): Set<string> | undefined {
  if (!globalConfig.onlyChanged) return undefined;
  const { findChangedFiles } =
    require('@quipt/version-control') as typeof import('@quipt/version-control');
  const roots = new Set(projects.flatMap(({ config }) => config.roots));
  return findChangedFiles([...roots], globalConfig);
}

/** The test files that the command line asks for, before sharding and ordering. */
export async function selectFiles(
  projects: ProjectFiles[],
  globalConfig: GlobalConfig,
  graphOf: GraphOf,
): Promise<Selection> {
  const changedFiles = changesOf(projects, globalConfig);
  const relatedSources = changedFiles && new Set<string>();
  const hasNames = globalConfig.nonFlagArgs.length > 0;

  async function relatedTo(project: ProjectFiles, paths: Iterable<string>): Promise<string[]> {
    const graph = await graphOf(project);
    const tests = graph.affected(project.tests(), paths);
    for (const test of tests.filter((path) => changedFiles?.has(path))) {
      for (const source of graph.importsOf(test)) relatedSources?.add(source);
    }
    return tests;
  }

  async function select(project: ProjectFiles): Promise<SelectedFile[]> {
    let paths;
    if (changedFiles) {
      paths = await relatedTo(project, changedFiles);
    } else if (globalConfig.runTestsByPath && hasNames) {
      paths = namedPaths(globalConfig, project).filter((path) => project.isTest(path));
    } else if (globalConfig.findRelatedTests && hasNames) {
      paths = await relatedTo(project, namedPaths(globalConfig, project));
    }
    return paths?.map((path) => asFile(project, path)) ?? matchingFiles(project, globalConfig);
  }

  const files: SelectedFile[][] = [];
  for (const project of projects) {
    files.push(await applyFilter(await select(project), project.config, globalConfig));
  }
  return { files: files.flat(), changedFiles, relatedSources };
}
