/** Comments, then strings, each perhaps after what makes it a specifier. */
const TOKEN = new RegExp(
  [
    String.raw`//[^\n]*|/\*[^]*?\*/`,
    String.raw`(?<lead>(?<![\w$.])(?:import|from|(?:import|require|require\.resolve)\s*\()\s*|\bjest\s*\.\s*(?:requireActual|requireMock|createMockFromModule|genMockFromModule)\s*(?:<[^()\n]*(?:\([^()\n]*\))?[^()\n]*>)?\(\s*)(?:/\*[^]*?\*/\s*)*(?<quote>['"\x60])(?<specifier>[^'"\x60\n]+)\k<quote>`,
    String.raw`(?:import|export)\s+type\s+(?:\{[^}]*\}|[\w$]+|\*(?:\s+as\s+[\w$]+)?)\s*from\s*['"][^'"\n]*['"]`,
    String.raw`'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"`,
  ].join('|'),
  'g',
);

/**
 * The specifiers that a file imports or requires by a literal, each once. It reads text and loads
 * no parser, so it copes with any dialect and with syntax errors, and may name one too many.
 */
export function importsOf(path: string, source: string): string[] {
  if (path.endsWith('.json')) return [];
  const specifiers = new Set<string>();
  for (const { groups } of source.matchAll(TOKEN)) {
    if (groups?.specifier && !groups.specifier.includes('${')) specifiers.add(groups.specifier);
  }
  return [...specifiers];
}
