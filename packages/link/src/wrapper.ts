import type { Interop } from './interop';

/**
 * What sort of function a module's code is the body of. An ES module with imports is a generator,
 * because only when it runs can it know whether it has to wait for a top-level `await` below it.
 */
export type ModuleKind = 'commonjs' | 'module' | 'importing-module' | 'async-module';

/** The parameter through which lowered code reaches its `ModuleLink`. */
export const LINK = '$quipt';
/** The variable in which lowered code keeps its exports. */
export const EXPORTS = '$quiptExports';

const KEYWORDS: Record<ModuleKind, string> = {
  commonjs: 'function',
  module: 'function',
  'importing-module': 'function*',
  'async-module': 'async function',
};

/**
 * The text around a module's code that makes it a function of `parameters` and then the link.
 * `head` is one whole line, so `lineOffset: -1` keeps every position.
 */
export function wrapperFor(
  kind: ModuleKind,
  parameters: readonly string[],
): { head: string; tail: string } {
  const signature = `(${KEYWORDS[kind]} (${[...parameters, LINK].join(', ')}) {`;
  // The inner block lets an ES module declare its own `require` or `__dirname`.
  return kind === 'commonjs'
    ? { head: `${signature}\n`, tail: '\n})' }
    : { head: `${signature} 'use strict'; {\n`, tail: '\n}})' };
}

const STATIC_IMPORT = /\$quipt\.import\(("(?:[^"\\]|\\.)*"), "(\w+)"/g;

/** What lowered code imports statically. */
export function requestsOf(code: string): { specifier: string; interop: Interop }[] {
  return Array.from(code.matchAll(STATIC_IMPORT), ([, literal = '', interop]) => ({
    specifier: JSON.parse(literal) as string,
    interop: interop as Interop,
  }));
}
