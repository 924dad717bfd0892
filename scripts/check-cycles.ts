// Checks that no file of a package comes to import a value from itself. Types may go round.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { readPackages, root } from './workspace/packages';

function carriesValues({ importClause }: ts.ImportDeclaration): boolean {
  if (!importClause) return true;
  const { name, namedBindings, phaseModifier } = importClause;
  if (phaseModifier === ts.SyntaxKind.TypeKeyword) return false;
  if (name || !namedBindings || !ts.isNamedImports(namedBindings)) return true;
  return namedBindings.elements.some(({ isTypeOnly }) => !isTypeOnly);
}

function passesOnValues({ isTypeOnly, exportClause }: ts.ExportDeclaration): boolean {
  if (isTypeOnly) return false;
  if (!exportClause || !ts.isNamedExports(exportClause)) return true;
  return exportClause.elements.some((element) => !element.isTypeOnly);
}

/** The specifier of the values that a node loads, at once or on demand. */
function specifierOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isImportDeclaration(node)) return carriesValues(node) ? node.moduleSpecifier : undefined;
  if (ts.isExportDeclaration(node)) return passesOnValues(node) ? node.moduleSpecifier : undefined;
  if (!ts.isCallExpression(node)) return undefined;
  const callee = node.expression;
  const isRequire = ts.isIdentifier(callee) && callee.text === 'require';
  return isRequire || callee.kind === ts.SyntaxKind.ImportKeyword ? node.arguments[0] : undefined;
}

function valueImportsOf(path: string): string[] {
  const found: string[] = [];
  function visit(node: ts.Node): void {
    const specifier = specifierOf(node);
    if (specifier && ts.isStringLiteral(specifier) && specifier.text.startsWith('.')) {
      const base = join(dirname(path), specifier.text.replace(/\.js$/, ''));
      found.push(...[`${base}.ts`, join(base, 'index.ts')].filter(existsSync).slice(0, 1));
    }
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest));
  return found;
}

const done = new Set<string>();

function* cyclesFrom(path: string, trail: string[]): Generator<string[], void, void> {
  if (trail.includes(path)) return yield [...trail.slice(trail.indexOf(path)), path];
  if (done.has(path)) return;
  for (const next of new Set(valueImportsOf(path))) yield* cyclesFrom(next, [...trail, path]);
  done.add(path);
}

for (const { dir } of readPackages()) {
  const names = readdirSync(join(dir, 'src'), { recursive: true, encoding: 'utf8' });
  for (const name of names.filter((each) => each.endsWith('.ts'))) {
    for (const cycle of cyclesFrom(join(dir, 'src', name), [])) {
      const files = cycle.map((path) => relative(root, path)).join(' → ');
      console.error(`These files import values in a cycle: ${files}.`);
      process.exitCode = 1;
    }
  }
}
