import type TS from 'typescript';
import type { DiskCache } from '@quipt/disk-cache';
import type { PathTest } from '@quipt/path-patterns';
import type { TypeScript } from './compiler-setup';
import { DeclarationFiles } from './declaration-files';

export interface Subject {
  options: TS.CompilerOptions & { tsBuildInfoFile: string };
  rootNames: string[];
  /** The files whose diagnostics count. */
  wanted: string[];
  isTest: PathTest;
}

/** "Declared but never used", which TypeScript does not say of a script's top level. */
const UNUSED = [6133, 6196];

/** Kept for the life of the checking process. */
const declarationFiles = new DeclarationFiles();

/** Finds the diagnostics of each wanted file, checking again only what an edit can have affected. */
export function diagnose(
  ts: TypeScript,
  system: TS.System,
  cache: DiskCache,
  subject: Subject,
): Map<string, TS.Diagnostic[]> {
  const { options, rootNames, wanted, isTest } = subject;
  const state = options.tsBuildInfoFile;
  const host = ts.createIncrementalCompilerHost(options, {
    ...system,
    readFile: (path) => (path === state ? cache.read(state, ts.version) : system.readFile(path)),
  });

  // As tsc does: comments are parsed only where they can hold types.
  host.jsDocParsingMode = (ts as Partial<TypeScript>).JSDocParsingMode?.ParseForTypeErrors;
  declarationFiles.lendTo(host, ts, options);

  // Test files never share a scope when they run, so those without imports must not share one here.
  const scripts = new Set<TS.SourceFile>();
  const getSourceFile = host.getSourceFile.bind(host);
  host.getSourceFile = (...args) => {
    const file = getSourceFile(...args);
    if (
      !file ||
      !isTest(file.fileName) ||
      ts.isExternalModule(file) ||
      /^declare\b/m.test(file.text)
    )
      return file;
    scripts.add(file);
    return Object.assign(file, { externalModuleIndicator: true });
  };

  const previous = ts.readBuilderProgram(options, host) as
    TS.SemanticDiagnosticsBuilderProgram | undefined;
  const builder = ts.createSemanticDiagnosticsBuilderProgram(rootNames, options, host, previous);
  const files = new Map(wanted.map((path) => [builder.getSourceFile(path), path]));
  // This walk is what drops the saved diagnostics of the files that an edit affects.
  while (builder.getSemanticDiagnosticsOfNextAffectedFile(undefined, (file) => !files.has(file)));

  const found = new Map<string, TS.Diagnostic[]>();
  for (const [file, path] of files) {
    if (!file) continue;
    const all = [...builder.getSemanticDiagnostics(file), ...builder.getSyntacticDiagnostics(file)];
    found.set(path, scripts.has(file) ? all.filter(({ code }) => !UNUSED.includes(code)) : all);
  }
  // Every version has this method, though not in its types. The public `emit` would first check every file.
  const saver = builder as { emitBuildInfo?(write: TS.WriteFileCallback): void };
  saver.emitBuildInfo?.((_path, text) => cache.write(state, ts.version, text));
  return found;
}
