import type TS from 'typescript';
import type { DiskCache } from '@quipt/disk-cache';
import type { PathTest } from '@quipt/path-patterns';
import { createHost } from './compiler-host';
import type { TypeScript } from './compiler-setup';

export interface Subject {
  options: TS.CompilerOptions & { tsBuildInfoFile: string };
  rootNames: string[];
  /** The files whose diagnostics count. */
  wanted: string[];
  isTest: PathTest;
}

/** "Declared but never used", which TypeScript does not say of a script's top level. */
const UNUSED = [6133, 6196];

type Builder = TS.SemanticDiagnosticsBuilderProgram;

const spell = (diagnostics: readonly TS.Diagnostic[]): string =>
  diagnostics.map(({ code, start }) => `${code} ${start}`).join();

/** Checks again those of the wanted files that an edit can have affected. */
function update(builder: Builder, wanted: string[]): Builder {
  const files = new Set(wanted.map((path) => builder.getSourceFile(path)));
  // This walk is what drops the saved diagnostics of those files.
  while (builder.getSemanticDiagnosticsOfNextAffectedFile(undefined, (file) => !files.has(file)));
  return builder;
}

/**
 * To learn what an edit affects, the compiler infers types that a check would not ask for, and may
 * find errors in those. This tells whether each file with errors has the same when checked alone.
 */
function errorsRecur(builder: Builder, wanted: string[], createProgram: () => TS.Program): boolean {
  let plain: TS.Program | undefined;
  return wanted.every((path) => {
    const file = builder.getSourceFile(path);
    const found = file ? builder.getSemanticDiagnostics(file) : [];
    if (found.length === 0) return true;
    plain ??= createProgram();
    return spell(found) === spell(plain.getSemanticDiagnostics(plain.getSourceFile(path)));
  });
}

/** Finds the diagnostics of each wanted file, with what the last check has left in the cache. */
export function diagnose(
  ts: TypeScript,
  system: TS.System,
  cache: DiskCache,
  { options, rootNames, wanted, isTest }: Subject,
): Map<string, TS.Diagnostic[]> {
  const state = options.tsBuildInfoFile;
  const readFile = (path: string) =>
    path === state ? cache.read(state, ts.version) : system.readFile(path);
  const host = createHost(ts, { ...system, readFile }, options, isTest);
  const build = (previous?: Builder) =>
    update(ts.createSemanticDiagnosticsBuilderProgram(rootNames, options, host, previous), wanted);

  const previous = ts.readBuilderProgram(options, host) as Builder | undefined;
  let builder = build(previous);
  const createProgram = () => ts.createProgram(rootNames, options, host, builder.getProgram());
  if (previous && !errorsRecur(builder, wanted, createProgram)) builder = build();

  const found = new Map<string, TS.Diagnostic[]>();
  for (const path of wanted) {
    const file = builder.getSourceFile(path);
    if (!file) continue;
    const all = [...builder.getSemanticDiagnostics(file), ...builder.getSyntacticDiagnostics(file)];
    found.set(
      path,
      host.scripts.has(file) ? all.filter(({ code }) => !UNUSED.includes(code)) : all,
    );
  }
  // Every version has this method, though not in its types. The public `emit` would first check every file.
  const saver = builder as { emitBuildInfo?(write: TS.WriteFileCallback): void };
  saver.emitBuildInfo?.((_path, text) => cache.write(state, ts.version, text));
  return found;
}
