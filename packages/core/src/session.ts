import type { ImportGraph } from '@quipt/graph/internal';
import type { WorkerProcess } from '@quipt/pool/internal';
import { withJestPatterns, type RunConfig, type RunResult, type TestFile } from '@quipt/protocol';
import type { CheckerPool } from '@quipt/typecheck/internal';
import { ProjectFiles } from './discovery/project-files';
import { Executors } from './executors';
import { runTests, type RunOptions } from './run/run-tests';
import { loadTypecheck } from './typecheck';

/** Runs of one config, one after another, that share warm workers. */
export interface Session {
  run(options?: RunOptions): Promise<RunResult>;
  /** Tells of files that changed, appeared or went since the last run. */
  invalidate(paths: string[]): void;
  /** Every test file of every project. */
  listTestFiles(): TestFile[];
  /** The test files that are among these paths or import one of them. */
  findRelatedTests(paths: string[]): Promise<Set<string>>;
  /** Whether a browser has used this style sheet or image, which is then as good as a source. */
  hasServed?(path: string): boolean;
  /** Stops the workers. */
  close(): Promise<void>;
}

export interface SessionOptions {
  /** From `startSpareWorker`. */
  spare?: WorkerProcess;
}

export function createSession(config: RunConfig, { spare }: SessionOptions = {}): Session {
  const projects = config.projects.map((project) => new ProjectFiles(project));
  const executors = new Executors(spare);
  const isWatching = config.globalConfig.watch || config.globalConfig.watchAll;
  let checkerPool: CheckerPool | undefined;
  const checkers = () => (checkerPool ??= new (loadTypecheck().CheckerPool)(isWatching));
  const graphs = new Map<ProjectFiles, ImportGraph>();

  async function graphOf(project: ProjectFiles): Promise<ImportGraph> {
    const { createGraph } = await import('./discovery/create-graph');
    const graph = graphs.get(project) ?? (await createGraph(project.config, config.globalConfig));
    graphs.set(project, graph);
    return graph;
  }

  return {
    async run(options = {}) {
      const globalConfig = withJestPatterns(options.globalConfig ?? config.globalConfig);
      if (globalConfig.mergeReports !== undefined) {
        const { replayReports } = await import('./run/replay');
        return replayReports(globalConfig.mergeReports, globalConfig, projects);
      }
      return runTests({ projects, graphOf, checkers, executors }, { ...options, globalConfig });
    },
    invalidate(paths) {
      // A manifest or a tsconfig can change what an import resolves to, as a new file can.
      const onlyEdited = paths.every(
        (path) => !path.endsWith('.json') && projects.some((project) => project.stillHas(path)),
      );
      if (!onlyEdited) {
        for (const project of projects) project.refresh();
        for (const graph of graphs.values()) graph.forgetResolutions();
      }
      executors.invalidate(paths);
    },
    listTestFiles: () =>
      projects.flatMap((each) => each.tests().map((path) => ({ path, context: each.context }))),
    async findRelatedTests(paths) {
      const related = projects.map(async (each) =>
        (await graphOf(each)).importing(each.tests(), paths),
      );
      return new Set((await Promise.all(related)).flat());
    },
    hasServed: (path) => executors.hasServed(path),
    close() {
      for (const graph of graphs.values()) graph.save();
      checkerPool?.close();
      return executors.close();
    },
  };
}
