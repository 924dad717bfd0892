import { dirname } from 'node:path';
import type { EncodedSourceMap } from '@jridgewell/trace-mapping';
import { resolveFrom } from '@quipt/resolve';
import type TS from 'typescript';
import type { Stage } from './stage';
import type { BuiltinOptions } from './options';

/**
 * Has the project's TypeScript, if there is one of version 5 or later, compile what Oxc parses but
 * cannot compile: standard decorators, and namespaces with variables. JSX and imports stay.
 */
export function runTypeScript(
  path: string,
  source: string,
  options: BuiltinOptions,
): Stage | undefined {
  const compiler = resolveFrom('typescript', dirname(path));
  const ts = compiler === undefined ? undefined : (require(compiler) as typeof TS);
  if (!ts || Number.parseInt(ts.version) < 5) return undefined;
  const { outputText, sourceMapText = '' } = ts.transpileModule(source, {
    fileName: path.replace(/\.[cm]([jt]s)$/, '.$1'),
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: (ts.ModuleKind as Partial<typeof TS.ModuleKind>).Preserve ?? ts.ModuleKind.ESNext,
      jsx: ts.JsxEmit.Preserve,
      jsxFactory: options.jsx.pragma,
      experimentalDecorators: options.decorators !== undefined,
      emitDecoratorMetadata: options.decorators?.emitDecoratorMetadata,
      strictNullChecks: options.decorators?.strictNullChecks,
      useDefineForClassFields: !options.assignFields,
      verbatimModuleSyntax: options.keepUnusedImports,
      sourceMap: true,
    },
  });
  return {
    code: outputText,
    map: () => ({ ...(JSON.parse(sourceMapText) as EncodedSourceMap), sources: [path] }),
  };
}
