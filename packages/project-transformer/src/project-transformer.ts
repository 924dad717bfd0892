import { isAbsolute } from 'node:path';
import type { EncodedSourceMap } from '@jridgewell/trace-mapping';
import {
  lazy,
  readMapComment,
  withoutShebang,
  type SourceFile,
} from '@quipt/builtin-transformer/internal';
import { cachePath, openCache } from '@quipt/disk-cache';
import type { DiskView, Fact } from '@quipt/inputs';
import { holdsStill, type Checked } from '@quipt/inputs/internal';
import { withRealBinding, withRealFs } from '@quipt/isolation/internal';
import { needsLowering } from '@quipt/lower';
import type { ProjectConfig } from '@quipt/protocol';
import { readText } from '@quipt/text-file';
import type { Planner } from './choose/planner';
import { Lookahead } from './configured/lookahead';
import { within } from './configured/reads/call';
import type { RememberedAnswers } from './configured/remembered-answers';
import { SharedWork } from './configured/shared-work';
import { builtinJob, untransformedJob, type Job } from './job';
import { Outputs, type Output } from './outputs';
import { quickerLibrary } from './quicker-library';
import { shouldInstrument } from './should-instrument';
import type { TransformedModule, Transformer, TransformerOptions } from './types';

interface Known extends Output, Checked {
  isTraced?: boolean;
}

interface Options extends TransformerOptions {
  view: DiskView;
  answers?: RememberedAnswers;
}

const countLines = (text: string): number => text.trimEnd().split('\n').length;

/** Looks in memory, then on disk, and only then does the work. */
export class ProjectTransformer implements Transformer {
  private readonly known = new Map<string, Known>();
  private readonly outputs: Outputs;
  private readonly shared: SharedWork;
  private readonly lookahead: Lookahead | undefined;

  constructor(
    private readonly config: ProjectConfig,
    private readonly planner: Planner,
    private readonly options: Options,
  ) {
    const { view, forecast, onSlowWork } = options;
    this.outputs = new Outputs(openCache(config, 'transform'), view);
    this.shared = new SharedWork(config, this.outputs, onSlowWork);
    this.lookahead =
      forecast && new Lookahead(forecast, (path) => this.known.get(path)?.module.code);
  }

  transform(path: string): TransformedModule {
    return (this.current(path) ?? withRealFs(() => this.load(path))).module;
  }

  async transformAsync(path: string): Promise<TransformedModule> {
    const plan = this.planner.planFor(path);
    if (plan.use !== 'configured' || this.current(path)) return this.transform(path);
    const [stamp, file] = withRealFs(() => this.read(path));
    const output = await this.shared.outputOfAsync(file, plan.transformer);
    return (this.current(path) ?? this.remember(stamp, output)).module;
  }

  transformJson(path: string): string {
    return this.planner.planFor(path).use === 'configured'
      ? this.transform(path).code
      : readText(path);
  }

  sourceMap(path: string): EncodedSourceMap | undefined {
    try {
      // A transformer may read a stack, and what we do to map that is none of its inputs.
      return within(undefined, () => withRealFs(() => this.known.get(path)?.map()));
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
    this.options.view.renew();
    this.options.answers?.forget();
    return stale;
  }

  cachePath(name: string): string | undefined {
    return cachePath(this.config, name);
  }

  private current(path: string): Known | undefined {
    const known = this.known.get(path);
    const { view } = this.options;
    return known && withRealBinding(() => holdsStill(known, known.inputs, view))
      ? known
      : undefined;
  }

  /** @param stamp That of the file, from before it was read. */
  private remember(stamp: Fact, known: Known): Known {
    known.inputs = [stamp, ...known.inputs];
    this.known.set(stamp[1], known);
    return known;
  }

  private read(path: string): [stamp: Fact, SourceFile] {
    const { coverage, view } = this.options;
    const instrument =
      coverage !== undefined &&
      coverage.globalConfig.coverageProvider !== 'v8' &&
      shouldInstrument(path, this.config, coverage);
    return [view.fact('stamp', path), { path, source: readText(path), instrument }];
  }

  private load(path: string): Known {
    const [stamp, file] = this.read(path);
    this.lookahead?.saw(path);
    const found = this.find(file);
    const output = 'run' in found ? this.shared.make(file, found, () => this.loadAhead()) : found;
    return this.remember(stamp, output);
  }

  /** Gives false once no file is known to be due. */
  private loadAhead(): boolean {
    const path = this.lookahead?.next();
    if (path === undefined) return false;
    try {
      if (!isAbsolute(path) || this.planner.planFor(path).use === 'none') return true;
      const [stamp, file] = this.read(path);
      const found = this.find(file);
      const output = 'run' in found ? this.shared.makeIfFree(file, found) : found;
      if (output) this.remember(stamp, output);
    } catch {
      // If the file is needed after all, it fails again then.
    }
    return true;
  }

  /** The output that needs no work, or else the job. */
  private find(file: SourceFile): Output | Job {
    const { path, source, instrument } = file;
    const plan = this.planner.planFor(path);
    if (plan.use === 'none' && !instrument && !needsLowering(source)) {
      const code = quickerLibrary(path, withoutShebang(source), this.config);
      const module: TransformedModule = { code, kind: 'commonjs' };
      return { source, module, inputs: [], map: lazy(() => readMapComment(path, source)) };
    }
    this.lookahead?.follow(path);
    if (plan.use === 'configured') return this.shared.find(file, plan.transformer);
    const job = plan.use === 'none' ? untransformedJob(file) : builtinJob(file, plan, this.config);
    return this.outputs.recall(file, job) ?? job;
  }
}
