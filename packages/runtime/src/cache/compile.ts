import { dirname } from 'node:path';
import { Script, type Module } from 'node:vm';
import type { ScriptCache } from '@quipt/code-cache';
import { wrapperFor } from '@quipt/link';
import type { TransformedModule } from '@quipt/project-transformer';
import { indentFirstLine, mapComment, type SourceMap } from './debugger-map';
import { IS_ESM_MODE } from './prefetcher';

export interface CompiledModule extends TransformedModule {
  /** Evaluates to the module's function. */
  script: Script;
  directory: string;
  /** What the code never mentions need not be made for it. */
  mayUseRequire: boolean;
  mayUseJest: boolean;
  /** Whether it hands an `import()` to `eval` or `Function`, as code that hides one from tsc does. */
  evaluatesImport: boolean;
  /** Under a debugger, the map of the script, which differs from that of the code. */
  map?: SourceMap;
}

interface CompileOptions {
  codeCache?: ScriptCache;
  importModuleDynamically?: (specifier: string) => Promise<Module>;
  /** Given under a debugger, with the code's map if it has one. */
  debug?: { map: SourceMap | undefined };
}

const EVALUATED_IMPORT = /\b(?:eval|Function)\)?\([^;]{0,80}?(?<![.\w])import\s*\(/;
const REDECLARED = /^Identifier '(.+)' has already been declared/;

/**
 * Wraps a module's code in a function of `parameters`, without moving any of its positions. Debuggers
 * disagree on what a line offset means, so for them the wrapper shares the code's first line.
 */
export function compile(
  filename: string,
  { code, kind }: TransformedModule,
  parameters: readonly string[],
  options: CompileOptions = {},
): CompiledModule {
  const { head, tail } = wrapperFor(kind, parameters);
  const { codeCache, debug, importModuleDynamically } = options;
  const map = debug?.map && indentFirstLine(debug.map, head.length);
  const source =
    (debug ? head.replace('\n', ' ') : head) +
    (code.startsWith('#!') ? `//${code.slice(2)}` : code) +
    (map ? tail + mapComment(map) : tail);
  const create = (cachedData?: Buffer) =>
    new Script(source, {
      filename,
      lineOffset: debug ? 0 : -1,
      cachedData,
      importModuleDynamically,
    });
  const mayEvaluate = /eval\b/.test(code);
  try {
    return {
      code,
      kind,
      map,
      script: codeCache ? codeCache.compile(filename, source, create) : create(),
      directory: dirname(filename),
      mayUseRequire: mayEvaluate || code.includes('require'),
      mayUseJest: mayEvaluate || code.includes('jest'),
      evaluatesImport: IS_ESM_MODE && EVALUATED_IMPORT.test(code),
    };
  } catch (error) {
    // As in `const { jest } = require('@jest/globals')`: the module's own variable wins.
    const name = REDECLARED.exec((error as Error).message)?.[1];
    if (name === undefined || !parameters.includes(name)) throw error;
    const renamed = parameters.map((each) => (each === name ? `$${name}` : each));
    return compile(filename, { code, kind }, renamed, options);
  }
}
