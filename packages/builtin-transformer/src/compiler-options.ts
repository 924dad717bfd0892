import { dirname } from 'node:path';
import { isPackaged } from '@quipt/path-patterns';
import { findTsconfig } from '@quipt/resolve';
import { nearestFile } from '@quipt/resolve/internal';
import type { JsxOptions } from 'oxc-transform';
import { isTypeScript, type BuiltinOptions } from './options';
import { memoize } from './lazy';
import { stringOf, type Settings } from './settings';

/** The year of a target such as `ES2020`. */
export function yearOf(target: string): number {
  const edition = Number(/\d+/.exec(target)?.[0] ?? Infinity);
  return edition < 2015 ? 2009 + edition : edition;
}

function jsxOf(compilerOptions: Settings): JsxOptions {
  const { jsx, jsxFactory, jsxFragmentFactory, jsxImportSource, reactNamespace } = compilerOptions;
  const namespace = stringOf(reactNamespace);
  return stringOf(jsx)?.toLowerCase() === 'react'
    ? {
        runtime: 'classic',
        pragma: stringOf(jsxFactory) ?? (namespace && `${namespace}.createElement`),
        pragmaFrag: stringOf(jsxFragmentFactory) ?? (namespace && `${namespace}.Fragment`),
        throwIfNamespace: false,
      }
    : {
        runtime: 'automatic',
        development: stringOf(jsx)?.toLowerCase() === 'react-jsxdev',
        importSource: stringOf(jsxImportSource),
        throwIfNamespace: false,
      };
}

/** Our options for the code that `tsc` would emit under these `compilerOptions`. */
export function fromCompilerOptions(compilerOptions: Settings): BuiltinOptions {
  const { experimentalDecorators, emitDecoratorMetadata, strict, strictNullChecks } =
    compilerOptions;
  const year = yearOf(stringOf(compilerOptions.target) ?? 'esnext');
  const assignFields = !(compilerOptions.useDefineForClassFields ?? year >= 2022);
  return {
    jsx: jsxOf(compilerOptions),
    decorators: experimentalDecorators
      ? {
          emitDecoratorMetadata: emitDecoratorMetadata === true,
          strictNullChecks: (strictNullChecks ?? strict) === true,
        }
      : undefined,
    constructorsOnly: true,
    assignFields,
    dropBareFields: assignFields,
    keepUnusedImports: Boolean(
      compilerOptions.verbatimModuleSyntax ?? compilerOptions.preserveValueImports,
    ),
    hoist: true,
    interop: 'babel',
  };
}

/** The options for a file that no Babel, SWC or ts-jest setting speaks for. */
export type Defaults = (path: string) => BuiltinOptions;

export const PLAIN: BuiltinOptions = {
  jsx: { runtime: 'automatic' },
  hoist: true,
  interop: 'babel',
};

/** Jest would not read this tsconfig at all, so a base that is missing cannot fail a file. */
function compilerOptionsIn(dir: string): Settings {
  const onMissingBase = (problem: string) => process.emitWarning(`${problem} Going on without it.`);
  return findTsconfig(dir, { onMissingBase })?.compilerOptions ?? {};
}

/** TypeScript follows its closest `tsconfig.json`. Without one, it may use experimental decorators. */
export function createDefaults(): Defaults {
  const under = memoize((tsconfig) => fromCompilerOptions(compilerOptionsIn(dirname(tsconfig))));
  const alone = { ...PLAIN, decorators: {} };
  return (path) => {
    if (!isTypeScript(path)) return PLAIN;
    // A published package's tsconfig often extends one that was not installed with it.
    const tsconfig = isPackaged(path) ? undefined : nearestFile(dirname(path), 'tsconfig.json');
    return tsconfig ? under(tsconfig) : alone;
  };
}
