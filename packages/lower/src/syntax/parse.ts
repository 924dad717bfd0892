import type { Node, Program } from 'oxc-parser';

const oxc = () => require('oxc-parser') as typeof import('oxc-parser');

/** For each type of node, the keys that hold its children. */
export const childKeys = (): Record<string, string[]> => oxc().visitorKeys;

/** An error about the code at `offset`: file, line, column, cause, and the line itself. */
export function errorAt(
  Type: new (message: string) => Error,
  cause: string,
  { filename, code, offset }: { filename: string; code: string; offset: number },
): Error {
  const lines = code.slice(0, offset).split('\n');
  const before = lines.at(-1) ?? '';
  const shown = before.slice(-80);
  const after = /^.{0,80}/.exec(code.slice(offset))?.[0] ?? '';
  const gutter = ' '.repeat(String(lines.length).length);
  return new Type(
    `${filename}:${lines.length}:${before.length + 1}: ${cause}\n\n` +
      `> ${lines.length} | ${shown}${after}\n  ${gutter} | ${shown.replace(/[^\t]/g, ' ')}^`,
  );
}

/** Parses a file as an ES module if it has the syntax of one, and otherwise as CommonJS. */
export function parse(code: string, filename: string): { program: Program; isModule: boolean } {
  const parseAs = (sourceType: 'unambiguous' | 'commonjs' | 'module') =>
    oxc().parseSync(filename, code, { lang: 'js', sourceType });

  const guess = parseAs('unambiguous');
  const [error] = guess.errors;
  if (!error) return { program: guess.program, isModule: guess.program.sourceType === 'module' };
  for (const sourceType of ['commonjs', 'module'] as const) {
    if (sourceType === 'commonjs' && guess.module.hasModuleSyntax) continue;
    const { errors, program } = parseAs(sourceType);
    if (errors.length === 0) return { program, isModule: sourceType === 'module' };
  }
  throw errorAt(SyntaxError, error.message, {
    filename,
    code,
    offset: error.labels[0]?.start ?? 0,
  });
}

export type NodeOf<Type extends Node['type']> = Extract<Node, { type: Type }>;
