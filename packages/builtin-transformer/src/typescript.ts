import { dirname } from 'node:path';
import type { EncodedSourceMap } from '@jridgewell/trace-mapping';
import { resolveFrom } from '@quipt/resolve';
import type TS from 'typescript';
import { hasConstruct } from './constructs/find';
import type { BuiltinOptions } from './options';
import type { Stage } from './stage';

/** What makes TypeScript agree with Oxc, where no tsconfig has to be followed to the letter. */
const likeOxc = (ts: typeof TS, options: BuiltinOptions): TS.CompilerOptions => ({
  target: ts.ScriptTarget.ES2022,
  jsx: ts.JsxEmit.Preserve,
  jsxFactory: options.jsx.pragma,
  experimentalDecorators: options.decorators !== undefined,
  emitDecoratorMetadata: options.decorators?.emitDecoratorMetadata,
  strictNullChecks: options.decorators?.strictNullChecks,
  useDefineForClassFields: !options.assignFields,
  verbatimModuleSyntax: options.keepUnusedImports,
});

/**
 * Has the project's TypeScript, if there is one, compile this file alone: for what Oxc cannot
 * compile, or would compile to something else. Imports stay.
 */
export function runTypeScript(
  path: string,
  source: string,
  options: BuiltinOptions,
): Stage | undefined {
  const compiler = options.typescript?.path ?? resolveFrom('typescript', dirname(path));
  const ts = compiler === undefined ? undefined : (require(compiler) as typeof TS);
  if (!ts || (!options.typescript && Number.parseInt(ts.version) < 5)) return undefined;
  // Only `Preserve` keeps `import a = require('a')`, but it forgets that a file was a module.
  const { ESNext, Preserve = ESNext } = ts.ModuleKind;
  const { outputText, sourceMapText = '' } = ts.transpileModule(source, {
    fileName: path.replace(/\.[cm]([jt]s)$/, '.$1'),
    compilerOptions: {
      ...((options.typescript?.compilerOptions as TS.CompilerOptions) ?? likeOxc(ts, options)),
      module: hasConstruct(path, source, ['moduleAssignment']) ? Preserve : ESNext,
      sourceMap: true,
    },
  });
  return {
    code: outputText,
    map: () => ({ ...(JSON.parse(sourceMapText) as EncodedSourceMap), sources: [path] }),
  };
}
