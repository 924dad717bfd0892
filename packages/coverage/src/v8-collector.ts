import type { Profiler } from 'node:inspector';
import type { EncodedSourceMap } from '@jridgewell/trace-mapping';
import type { FileResult } from '@quipt/protocol';
import { readText } from '@quipt/text-file';
import type { CoverageMap, CoverageMapData } from 'istanbul-lib-coverage';
import { ByLayout, type Collector } from './collector';
import { withoutGeneratedCode } from './generated-code';
import { libraries } from './libraries';

type Functions = Profiler.FunctionCoverage[];

/** The code that ran, and the way back to its source. */
interface Layout {
  code: string;
  map?: EncodedSourceMap;
  /** Whether the module's body is no branch, as under the transformers that append a map to it. */
  omitsBody?: boolean;
}

/** The body is the first function, and V8 gives each function as a whole first. */
const withoutBody = ([body, ...others]: Functions): Functions =>
  body ? [{ ...body, ranges: body.ranges.slice(1) }, ...others] : [];

async function toIstanbul(path: string, { code, map, omitsBody }: Layout, functions: Functions) {
  const sources = map
    ? { source: code, originalSource: readText(path), sourceMap: { sourcemap: map } }
    : { source: code };
  const converter = libraries.v8ToIstanbul()(path, 0, sources);
  await converter.load();
  const own = map ? withoutGeneratedCode(functions, code, map) : functions;
  converter.applyCoverage(omitsBody ? withoutBody(own) : own);
  return converter.toIstanbul();
}

/** The distinct outcomes of running a file, as JSON, and how many times each came about. */
type Runs = Map<string, number>;

/** All at once, because merging in steps would make the ranges depend on the order of the runs. */
function merge(runs: Runs): Functions {
  const scripts = [...runs.keys()].sort().map((run) => {
    const functions = JSON.parse(run) as Functions;
    for (const range of functions.flatMap(({ ranges }) => ranges)) range.count *= runs.get(run)!;
    return { scriptId: '0', url: '', functions };
  });
  return libraries.v8Merge().mergeScriptCovs(scripts)?.functions ?? [];
}

/** Adds up V8's own counts, and turns them into Istanbul's terms. */
export class V8Collector implements Collector {
  readonly #runs = new ByLayout<Runs>();
  readonly #unloaded: CoverageMapData[] = [];

  add({ v8Coverage = [] }: FileResult): void {
    for (const { path, layout, functions } of v8Coverage) {
      const run = JSON.stringify(functions);
      this.#runs.update(path, layout, (runs: Runs = new Map()) =>
        runs.set(run, (runs.get(run) ?? 0) + 1),
      );
    }
  }

  has(path: string): boolean {
    return this.#runs.has(path);
  }

  async addUnloaded(path: string): Promise<void> {
    const code = readText(path);
    const ranges = [{ count: 0, startOffset: 0, endOffset: code.length }];
    // The converter's name for a file that never ran.
    const nothing = { functionName: '(empty-report)', isBlockCoverage: true, ranges };
    this.#unloaded.push(await toIstanbul(path, { code }, [nothing]));
  }

  async finish(): Promise<CoverageMap> {
    const total = libraries.coverage().createCoverageMap();
    for (const { path, layout, value } of this.#runs) {
      total.merge(await toIstanbul(path, JSON.parse(layout) as Layout, merge(value)));
    }
    for (const data of this.#unloaded) total.merge(data);
    return total;
  }
}
