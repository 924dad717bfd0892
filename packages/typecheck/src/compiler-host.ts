import type TS from 'typescript';
import type { PathTest } from '@quipt/path-patterns';
import type { TypeScript } from './compiler-setup';
import { DeclarationFiles } from './declaration-files';

/** Kept for the life of the checking process. */
const declarationFiles = new DeclarationFiles();

export interface Host extends TS.CompilerHost {
  /** The test files that have no import or export, and are modules all the same. */
  scripts: Set<TS.SourceFile>;
}

/** What the programs of one check read their files through. It parses each once. */
export function createHost(
  ts: TypeScript,
  system: TS.System,
  options: TS.CompilerOptions,
  isTest: PathTest,
): Host {
  const host = ts.createIncrementalCompilerHost(options, system);
  // As tsc does: comments are parsed only where they can hold types.
  host.jsDocParsingMode = (ts as Partial<TypeScript>).JSDocParsingMode?.ParseForTypeErrors;
  declarationFiles.lendTo(host, ts, options);

  const parse = host.getSourceFile.bind(host);
  const parsed = new Map<string, TS.SourceFile | undefined>();
  const scripts = new Set<TS.SourceFile>();
  const isScript = (file: TS.SourceFile) =>
    isTest(file.fileName) && !ts.isExternalModule(file) && !/^declare\b/m.test(file.text);

  host.getSourceFile = (path, ...rest) => {
    if (parsed.has(path)) return parsed.get(path);
    const file = parse(path, ...rest);
    parsed.set(path, file);
    // Test files never share a scope when they run, so they must not share one here.
    if (file && isScript(file)) scripts.add(Object.assign(file, { externalModuleIndicator: true }));
    return file;
  };
  return Object.assign(host, { scripts });
}
