import { dirname } from 'node:path';
import { Script } from 'node:vm';
import type { ScriptCache } from '@quipt/code-cache';
import { wrapperFor, type TransformedModule } from '@quipt/transform';

export interface CompiledModule extends TransformedModule {
  /** Evaluates to the module's function. */
  script: Script;
  directory: string;
  /** What the code never mentions need not be made for it. */
  mayUseRequire: boolean;
  mayUseJest: boolean;
}

const REDECLARED = /^Identifier '(.+)' has already been declared/;

/** Wraps a module's code in a function of `parameters`, without moving any of its positions. */
export function compile(
  filename: string,
  { code, kind }: TransformedModule,
  parameters: readonly string[],
  codeCache?: ScriptCache,
): CompiledModule {
  const { head, tail } = wrapperFor(kind, parameters);
  const source = head + (code.startsWith('#!') ? `//${code.slice(2)}` : code) + tail;
  const create = (cachedData?: Buffer) =>
    new Script(source, { filename, lineOffset: -1, cachedData });
  try {
    return {
      code,
      kind,
      script: codeCache ? codeCache.compile(filename, source, create) : create(),
      directory: dirname(filename),
      mayUseRequire: /\b(?:require|eval)\b/.test(code),
      mayUseJest: /\b(?:jest|eval)\b/.test(code),
    };
  } catch (error) {
    // As in `const { jest } = require('@jest/globals')`: the module's own variable wins.
    const name = REDECLARED.exec((error as Error).message)?.[1];
    if (name === undefined || !parameters.includes(name)) throw error;
    const renamed = parameters.map((each) => (each === name ? `$${name}` : each));
    return compile(filename, { code, kind }, renamed, codeCache);
  }
}
