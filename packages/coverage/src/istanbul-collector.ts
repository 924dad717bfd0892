import { runInThisContext } from 'node:vm';
import type { FileResult, ProjectConfig } from '@quipt/protocol';
import type { CoverageScope, Transformer } from '@quipt/project-transformer';
import type { CoverageMap, FileCoverageData } from 'istanbul-lib-coverage';
import { ByLayout, type Collector } from './collector';
import { libraries } from './libraries';
import { unpack } from './packed';

const DATA_LITERAL =
  /\bcoverageData\s*=\s*(\{[^]*?_coverageSchema["']?:\s*["']\w+["'],\s*["']?hash["']?:\s*["']\w+["'],?\s*\})/;

/** The zeroed data that Istanbul puts at the top of a file; none if the file opts out. */
function initialDataOf(code: string): FileCoverageData | undefined {
  const literal = DATA_LITERAL.exec(code)?.[1];
  return literal ? (runInThisContext(`(${literal})`) as FileCoverageData) : undefined;
}

/** Adds up the counters of instrumented code. */
export class IstanbulCollector implements Collector {
  readonly #scope: CoverageScope;
  readonly #counts = new ByLayout<number[]>();
  readonly #unloaded: FileCoverageData[] = [];
  readonly #transformers = new Map<ProjectConfig, Transformer>();

  constructor(scope: CoverageScope) {
    this.#scope = scope;
  }

  add({ coverage = {} }: FileResult): void {
    for (const [path, { layout, counts }] of Object.entries(coverage)) {
      this.#counts.update(path, layout, (sums) => {
        if (!sums) return [...counts];
        for (let index = 0; index < sums.length; index++) sums[index]! += counts[index]!;
        return sums;
      });
    }
  }

  has(path: string): boolean {
    return this.#counts.has(path);
  }

  async addUnloaded(path: string, config: ProjectConfig): Promise<void> {
    const transformer =
      this.#transformers.get(config) ??
      (await libraries.transform().createTransformer(config, { coverage: this.#scope }));
    this.#transformers.set(config, transformer);
    const data = initialDataOf((await transformer.transformAsync(path)).code);
    if (data) this.#unloaded.push(data);
  }

  async finish(): Promise<CoverageMap> {
    const loaded = [...this.#counts].map(({ path, layout, value }) =>
      unpack(path, { layout, counts: value }),
    );
    const { createCoverageMap } = libraries.coverage();
    const total = createCoverageMap();
    for (const data of [...loaded, ...this.#unloaded]) {
      // One at a time, because each layout of a file has its own source map.
      const map = createCoverageMap({ [data.path]: data });
      const isMapped = Boolean(Reflect.get(data, 'inputSourceMap'));
      const store = isMapped && libraries.sourceMaps().createSourceMapStore();
      total.merge(store ? await store.transformCoverage(map) : map);
    }
    return total;
  }
}
