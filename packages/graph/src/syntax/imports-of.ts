import type { Import } from './import';
import { parseImports } from './parse';

/** Whether the import loads one module that is known by name. */
export const isPlain = ({ kind, isPartial }: Import): boolean =>
  (kind === 'import' || kind === 'require') && !isPartial;

/**
 * The specifiers that a file imports or requires by a literal, each once. It copes with any dialect
 * and with syntax errors, and there it may name one too many.
 */
export function importsOf(path: string, source: string): string[] {
  const imports = parseImports(path, source).filter(isPlain);
  return [...new Set(imports.map(({ specifier }) => specifier))];
}
