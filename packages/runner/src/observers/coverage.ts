import type { Profiler, Session } from 'node:inspector';
import { dirname, isAbsolute, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { EncodedSourceMap } from '@jridgewell/trace-mapping';
import type { PackedCoverage, PackedV8Coverage, ProjectConfig } from '@quipt/protocol';
import { wrapperFor } from '@quipt/link';
import { shouldInstrument } from '@quipt/project-transformer';
import type { CoverageScope, TransformedModule, Transformer } from '@quipt/project-transformer';
import { hasKnownTransformer } from '@quipt/project-transformer/internal';
import type { FileObserver } from './observer';

interface CoverageOptions {
  transformer: Transformer;
  config: ProjectConfig;
  scope: CoverageScope;
  /** What V8 has counted since the last call, where the tests run in another process. */
  takeCounts?: () => Profiler.ScriptCoverage[];
}

/** What Istanbul's code keeps for each file in `__coverage__`. */
interface Counters {
  statementMap: unknown;
  fnMap: unknown;
  branchMap: unknown;
  inputSourceMap?: EncodedSourceMap;
  hash?: string;
  s: Record<string, number>;
  f: Record<string, number>;
  b: Record<string, number[]>;
}

interface VersionedLayout {
  version: unknown;
  layout: string;
}

/** A file's layout is the same for every test file that loads it, so a worker makes it once. */
const layouts = new WeakMap<Transformer, Map<string, VersionedLayout>>();

function layoutOf(transformer: Transformer, path: string, version: unknown, make: () => object) {
  let known = layouts.get(transformer);
  if (!known) layouts.set(transformer, (known = new Map<string, VersionedLayout>()));
  let entry = known.get(path);
  if (!entry || entry.version !== version || version === undefined) {
    known.set(path, (entry = { version, layout: JSON.stringify(make()) }));
  }
  return entry.layout;
}

/** A map that holds in any checkout, without the sources' text, which reports read from disk. */
function portable(path: string, map: EncodedSourceMap | undefined): EncodedSourceMap | undefined {
  if (!map) return undefined;
  const fromFile = (source: string | null) =>
    source && isAbsolute(source) ? relative(dirname(path), source).replaceAll(sep, '/') : source;
  const { mappings, names, sourceRoot } = map;
  return { version: 3, mappings, names, sourceRoot, sources: map.sources.map(fromFile) };
}

function readCounters({ transformer }: CoverageOptions, global: object) {
  const files = Reflect.get(global, '__coverage__') as Record<string, Counters> | null;
  const coverage: Record<string, PackedCoverage> = {};
  for (const [path, file] of Object.entries(files ?? {})) {
    const layout = layoutOf(transformer, path, file.hash, () => ({
      statementMap: file.statementMap,
      fnMap: file.fnMap,
      branchMap: file.branchMap,
      inputSourceMap: portable(path, file.inputSourceMap),
    }));
    const counts = Object.values(file.s).concat(Object.values(file.f), ...Object.values(file.b));
    coverage[path] = { layout, counts };
  }
  return coverage;
}

/**
 * The profiler belongs to the whole isolate and stays on: V8 forgets the counters of compiled
 * code when it stops, and a worker runs the same compiled code for file after file.
 */
let profiler: Session | undefined;

/** Everything that V8 has counted since the last call. A session in this thread answers at once. */
function takeCounts(): Profiler.ScriptCoverage[] {
  if (!profiler) {
    profiler = new (require('node:inspector') as typeof import('node:inspector')).Session();
    profiler.connect();
    profiler.post('Profiler.enable');
    profiler.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
  }
  let answer: Error | Profiler.ScriptCoverage[] = [];
  profiler.post('Profiler.takePreciseCoverage', (error, taken) => (answer = error ?? taken.result));
  if (!Array.isArray(answer)) throw answer as Error;
  return answer;
}

/** Moves ranges from the wrapped script onto the module's code. One wrapper stays, as its body. */
function unwrapped(functions: Profiler.FunctionCoverage[], { code, kind }: TransformedModule) {
  const scriptLength = functions[0]?.ranges[0]?.endOffset ?? 0;
  const start = scriptLength - wrapperFor(kind, []).tail.length - code.length;
  const move = (offset: number) => Math.min(code.length, Math.max(0, offset - start));
  const body = functions.findLastIndex(({ ranges }) => (ranges[0]?.startOffset ?? 0) < start);
  return functions.slice(Math.max(0, body)).map((each) => ({
    ...each,
    ranges: each.ranges.map(({ count, startOffset, endOffset }) => ({
      count,
      startOffset: move(startOffset),
      endOffset: move(endOffset),
    })),
  }));
}

function readProfiler(options: CoverageOptions, loaded: Set<string>) {
  const { transformer, config, scope } = options;
  return (options.takeCounts ?? takeCounts)().flatMap(({ url, functions }): PackedV8Coverage[] => {
    const path = url.startsWith('file://') ? fileURLToPath(url) : url;
    if (!loaded.has(path) || !shouldInstrument(path, config, scope)) return [];
    const module = transformer.transform(path);
    const layout = layoutOf(transformer, path, module.code, () => ({
      code: module.code,
      map: portable(path, transformer.sourceMap(path)),
      omitsBody: hasKnownTransformer(path, config),
    }));
    return [{ path, layout, functions: unwrapped(functions, module) }];
  });
}

/** Puts a file's coverage in its outcome, unless the file failed as a whole. */
export function observeCoverage(options: CoverageOptions): FileObserver {
  if (options.scope.globalConfig.coverageProvider !== 'v8') {
    return {
      afterTests({ environment, hasRun }, outcome) {
        if (hasRun) outcome.coverage = readCounters(options, environment.global);
      },
    };
  }
  return {
    // What ran between test files belongs to none.
    beforeModules: takeCounts,
    afterTests({ loadedFiles, hasRun }, outcome) {
      if (hasRun) outcome.v8Coverage = readProfiler(options, new Set(loadedFiles));
    },
  };
}
