import type { EncodedSourceMap } from '@jridgewell/trace-mapping';
import {
  lazy,
  ModuleStore,
  type Compiled,
  type SourceFile,
} from '@quipt/builtin-transformer/internal';
import type { DiskCache } from '@quipt/disk-cache';
import { Inputs, type DiskView, type Fact } from '@quipt/inputs';
import type { Job } from './job';
import type { TransformedModule } from './types';

/** What a file has been turned into. */
export interface Output {
  source: string;
  module: TransformedModule;
  /** What shaped the code, besides the source. */
  inputs: Fact[];
  map(): EncodedSourceMap | undefined;
}

/** The outputs of a project's jobs, on disk. */
export class Outputs {
  readonly #store: ModuleStore;

  constructor(
    cache: DiskCache,
    private readonly view: DiskView,
  ) {
    this.#store = new ModuleStore(cache, view);
  }

  recall({ source }: SourceFile, job: Job): Output | undefined {
    const stored = this.#store.readModule(job.address);
    if (!stored || job.maker?.isStill(stored.maker) === false) return undefined;
    const { code, kind, inputs } = stored;
    return { source, module: { code, kind }, inputs, map: this.#deferredMap(job, code) };
  }

  /** Does a job, and saves its output. */
  make(file: SourceFile, job: Job): Output {
    const inputs = new Inputs(this.view);
    const compiled = job.run(inputs);
    return this.save(file, job, compiled, inputs.facts);
  }

  save({ source }: SourceFile, job: Job, compiled: Compiled, inputs: Fact[] = []): Output {
    const { code, kind } = compiled;
    const output = { source, module: { code, kind }, inputs, map: this.#deferredMap(job, code) };
    if (compiled.hasCostlyMap) {
      const map = compiled.map();
      this.#store.writeMap(job.address, code, map);
      output.map = () => map;
    }
    this.#store.writeModule(job.address, { code, kind, inputs, maker: job.maker?.name() });
    return output;
  }

  /** Most maps are never needed, so a map is made by doing the job again, when a stack is printed. */
  #deferredMap(job: Job, code: string): Output['map'] {
    return lazy(() => {
      const stored = this.#store.readMap(job.address, code);
      if (stored !== undefined) return stored ?? undefined;
      const map = job.run(new Inputs()).map();
      this.#store.writeMap(job.address, code, map);
      return map;
    });
  }
}
