import { noCache, openCache } from '@quipt/disk-cache';
import type { Fact } from '@quipt/inputs';
import type { PathTest } from '@quipt/path-patterns';
import { physicalPath } from '@quipt/plug-and-play';
import type { ProjectConfig } from '@quipt/protocol';
import { Tracer } from '@quipt/resolve/internal';
import { Changes } from './changes';
import { EntryPoints } from './entry-points';
import { importersFrom, type Module } from './modules';
import { createLoadableTest, rulesOf } from './rules';
import { Sources, type DependencyExtractor } from './sources';

export interface GraphOptions {
  /** What the host loads for every test file, such as global hooks. */
  hostModules?: (string | undefined)[];
  /** Types are checked, so a file depends on those that it only takes types from. */
  followsTypes?: boolean;
  extractor?: DependencyExtractor;
  snapshotPathOf?: (test: string) => string;
}

/** Which of a project's own files its tests can load. Sources are read as far as it is asked. */
export class ImportGraph {
  readonly #sources: Sources;
  readonly #isLoadable: PathTest;
  #entryPoints: EntryPoints | undefined;

  private constructor(
    private readonly config: ProjectConfig,
    private readonly options: GraphOptions,
    private readonly tracers: { tests: Tracer; host: Tracer },
  ) {
    // Nothing tells what an extractor's answers rest on.
    const cache = options.extractor ? noCache : openCache(config, 'graph');
    this.#sources = new Sources(cache, options.extractor);
    this.#isLoadable = createLoadableTest(config);
  }

  static async create(config: ProjectConfig, options: GraphOptions = {}): Promise<ImportGraph> {
    const tests = await Tracer.create(config);
    const host = await Tracer.create({ rootDir: config.rootDir });
    return new ImportGraph(config, options, { tests, host });
  }

  /** The sources that it has read, as it found them. */
  get facts(): Fact[] {
    return this.#sources.facts;
  }

  /** The files that a test file itself imports, with their manual mocks. */
  importsOf(test: string): string[] {
    return [...this.#entries.of(test)[0].links.imported];
  }

  /** The files that these tests can load, and whether a computed name could add any other. */
  reach(tests: string[]): { files: string[]; isOpenEnded: boolean } {
    const modules = [...this.#walk(tests, false).importers.keys()];
    return {
      files: [...new Set(modules.map(({ path }) => path))],
      isOpenEnded: modules.some(({ links }) => links.isOpenEnded),
    };
  }

  /** Those of `tests` that can load one of the changed paths, or could before it was deleted. */
  affected(tests: string[], changed: Iterable<string>): string[] {
    const { followsTypes, snapshotPathOf } = this.options;
    const changes = new Changes(changed, this.#isLoadable);
    if (changes.paths.size === 0) return [];
    // Declarations need no import to take effect.
    if (followsTypes && [...changes.paths].some((path) => /\.d\.[cm]?ts$/.test(path))) return tests;
    const isTouched = ({ path, links }: Module) => changes.has(path) || changes.bearOn(links);
    const loads = this.#leadsTo(tests, isTouched, false);
    return tests.filter(
      (test) => loads(test) || (snapshotPathOf && changes.has(snapshotPathOf(test))),
    );
  }

  /** Those of `tests` that are among `paths`, or import one by its name, however indirectly. */
  importing(tests: string[], paths: string[]): string[] {
    const wanted = new Set(paths);
    return tests.filter(this.#leadsTo(tests, ({ path }) => wanted.has(physicalPath(path)), true));
  }

  /** Call it when files come or go, or a manifest changes. It notices edited sources by itself. */
  forgetResolutions(): void {
    this.#entryPoints = undefined;
    for (const tracer of Object.values(this.tracers)) tracer.clear();
  }

  /** Keeps what was parsed for other runs. */
  save(): void {
    this.#sources.save();
  }

  get #entries(): EntryPoints {
    const shared = { followsTypes: !!this.options.followsTypes, isLoadable: this.#isLoadable };
    return (this.#entryPoints ??= new EntryPoints(
      this.config,
      this.#sources,
      rulesOf(this.config, this.tracers, shared),
    ));
  }

  #walk(tests: string[], byNameOnly: boolean) {
    const entries = this.#entries;
    for (const path of this.#sources.dropEdited()) entries.forget(path);
    const starts = new Map(tests.map((test) => [test, entries.of(test)]));
    const shared = entries.inHost(this.options.hostModules ?? []);
    const importers = importersFrom([...starts.values(), shared].flat(), byNameOnly);
    return { starts, shared, importers };
  }

  /** Makes the test of whether one of these test files leads to a module that is sought. */
  #leadsTo(tests: string[], isSought: (module: Module) => boolean, byNameOnly: boolean): PathTest {
    const { importers, starts, shared } = this.#walk(tests, byNameOnly);
    const leading = new Set([...importers.keys()].filter(isSought));
    for (const module of leading) importers.get(module)?.forEach((each) => leading.add(each));
    const anyLeads = (modules: Module[] = []) => modules.some((module) => leading.has(module));
    return (test) => anyLeads(shared) || anyLeads(starts.get(test));
  }
}
