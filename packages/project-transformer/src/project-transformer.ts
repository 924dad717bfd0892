import type { EncodedSourceMap } from '@jridgewell/trace-mapping';
import {
  lazy,
  ModuleStore,
  readMapComment,
  withoutShebang,
  type Compiled,
  type SourceFile,
} from '@quipt/builtin-transformer/internal';
import { cachePath, openCache } from '@quipt/disk-cache';
import { withRealBinding, withRealFs } from '@quipt/isolation/internal';
import { DiskView, Inputs, type Fact } from '@quipt/inputs';
import { needsLowering } from '@quipt/lower';
import type { ProjectConfig } from '@quipt/protocol';
import { readText } from '@quipt/text-file';
import type { Plan, Planner } from './choose/planner';
import { shouldInstrument } from './should-instrument';
import { builtinJob, configuredJob, finishOutput, untransformedJob, type Job } from './job';
import type { CoverageScope, TransformedModule, Transformer, TransformerOptions } from './types';

interface Known {
  source: string;
  isTraced?: boolean;
  module: TransformedModule;
  inputs: Fact[];
  map(): EncodedSourceMap | undefined;
}

const countLines = (text: string): number => text.trimEnd().split('\n').length;

/** Looks in memory, then on disk, and only then does the work. */
export class ProjectTransformer implements Transformer {
  private readonly known = new Map<string, Known>();
  private readonly store: ModuleStore;
  private readonly view: DiskView;
  private readonly coverage: CoverageScope | undefined;

  constructor(
    private readonly config: ProjectConfig,
    private readonly planner: Planner,
    { coverage, view = new DiskView() }: TransformerOptions,
  ) {
    this.coverage = coverage;
    this.view = view;
    this.store = new ModuleStore(openCache(config, 'transform'), view);
  }

  transform(path: string): TransformedModule {
    return (this.current(path) ?? withRealFs(() => this.load(path))).module;
  }

  async transformAsync(path: string): Promise<TransformedModule> {
    const plan = this.planner.planFor(path);
    if (plan.use !== 'configured' || this.current(path)) return this.transform(path);
    const stamp = this.view.fact('stamp', path);
    const file = this.read(path);
    const job = configuredJob(file, plan, await plan.transformer.cacheKeyAsync(file), this.config);
    let known = this.recall(file, job);
    if (!known) {
      const output = await plan.transformer.processAsync(file);
      known = withRealFs(() =>
        this.save(file, job, finishOutput(file, output, plan.transformer, this.config), []),
      );
    }
    return (this.current(path) ?? this.remember(stamp, known)).module;
  }

  transformJson(path: string): string {
    return this.planner.planFor(path).use === 'configured'
      ? this.transform(path).code
      : readText(path);
  }

  sourceMap(path: string): EncodedSourceMap | undefined {
    try {
      return withRealFs(() => this.known.get(path)?.map());
    } catch {
      // Maps are asked for while an error is reported, and must not take its place.
      return undefined;
    }
  }

  sourceText(path: string): string | undefined {
    const known = this.known.get(path);
    if (!known) return undefined;
    const { source, module } = known;
    known.isTraced ??=
      this.sourceMap(path) !== undefined ||
      module.code.startsWith(source) ||
      countLines(module.code) === countLines(source);
    return known.isTraced ? source : undefined;
  }

  invalidate(paths: Iterable<string>): string[] {
    const changed = new Set(paths);
    const derived = [...this.known]
      .filter(([, { inputs }]) => inputs.some(([, subject]) => changed.has(subject)))
      .map(([path]) => path);
    const stale = [...changed, ...derived];
    for (const path of stale) this.known.delete(path);
    this.view.renew();
    return stale;
  }

  cachePath(name: string): string | undefined {
    return cachePath(this.config, name);
  }

  private current(path: string): Known | undefined {
    const known = this.known.get(path);
    return known && withRealBinding(() => Inputs.hold(known.inputs, this.view)) ? known : undefined;
  }

  /** @param stamp That of the file, from before it was read. */
  private remember(stamp: Fact, known: Known): Known {
    known.inputs = [stamp, ...known.inputs];
    this.known.set(stamp[1], known);
    return known;
  }

  private read(path: string): SourceFile {
    const { config, coverage } = this;
    const instrument =
      coverage !== undefined &&
      coverage.globalConfig.coverageProvider !== 'v8' &&
      shouldInstrument(path, config, coverage);
    return { path, source: readText(path), instrument };
  }

  private load(path: string): Known {
    const stamp = this.view.fact('stamp', path);
    return this.remember(stamp, this.compile(this.read(path)));
  }

  private compile(file: SourceFile): Known {
    const { path } = file;
    const plan = this.planner.planFor(path);
    if (plan.use === 'none' && !file.instrument && !needsLowering(file.source)) {
      const module: TransformedModule = { code: withoutShebang(file.source), kind: 'commonjs' };
      const map = lazy(() => readMapComment(path, file.source));
      return { source: file.source, module, inputs: [], map };
    }
    const job = this.jobFor(file, plan);
    const recalled = this.recall(file, job);
    if (recalled) return recalled;
    const inputs = new Inputs(this.view);
    return this.save(file, job, job.run(inputs), inputs.facts);
  }

  private jobFor(file: SourceFile, plan: Plan): Job {
    switch (plan.use) {
      case 'none':
        return untransformedJob(file);
      case 'builtin':
        return builtinJob(file, plan, this.config);
      case 'configured':
        return configuredJob(file, plan, plan.transformer.cacheKey(file), this.config);
    }
  }

  private recall({ source }: SourceFile, job: Job): Known | undefined {
    const stored = this.store.readModule(job.address);
    if (!stored) return undefined;
    const { code, kind, inputs } = stored;
    return { source, module: { code, kind }, inputs, map: this.deferredMap(job, code) };
  }

  private save({ source }: SourceFile, job: Job, compiled: Compiled, inputs: Fact[]): Known {
    const { code, kind } = compiled;
    const known = { source, module: { code, kind }, inputs, map: this.deferredMap(job, code) };
    if (compiled.hasCostlyMap) {
      const map = compiled.map();
      this.store.writeMap(job.address, code, map);
      known.map = () => map;
    }
    this.store.writeModule(job.address, { code, kind, inputs });
    return known;
  }

  /** Most maps are never needed, so a map is made by doing the job again, when a stack is printed. */
  private deferredMap(job: Job, code: string): Known['map'] {
    return lazy(() => {
      const stored = this.store.readMap(job.address, code);
      if (stored !== undefined) return stored ?? undefined;
      const map = job.run(new Inputs()).map();
      this.store.writeMap(job.address, code, map);
      return map;
    });
  }
}
