import type { Node } from 'oxc-parser';
import { EXPORTS, LINK } from '@quipt/link/internal';
import { member, quote, type Draft } from './draft';
import type { Exports } from './exports';
import { namesAsTscLists } from './export-order';
import type { Imports } from './imports';

const isEmptyExport = (node: Node) =>
  node.type === 'ExportNamedDeclaration' && !node.declaration && node.specifiers.length === 0;

/** A file that imports, but exports through `module.exports`, is CommonJS to its importers. */
function exportsAsCommonJs({ program, facts, dialect, interop, options }: Draft): boolean {
  const exports = program.body.filter(({ type }) => type.startsWith('Export'));
  // Babel marks only the modules that export.
  if (dialect === 'babel' && interop !== 'node')
    return exports.every((node) => options.emptyExportIsAdded && isEmptyExport(node));
  if (exports.length > 0) return false;
  return facts.references.some(
    ({ node, scope }) => ['module', 'exports'].includes(node.name) && !scope.find(node.name),
  );
}

function declareExports(draft: Draft, imports: Imports, exports: Exports): string[] {
  const statements = new Map<string, string>();
  const initial = (name: string, value = 'void 0') => `${member(EXPORTS, name)} = ${value};`;
  for (const [local, names] of exports.byLocal) {
    const value = exports.functions.has(local) ? local : undefined;
    for (const name of names) statements.set(name, initial(name, value));
  }
  for (const [name, value] of imports.reexports) {
    statements.set(name, `${LINK}.forward(${EXPORTS}, ${quote(name)}, () => ${value});`);
  }
  // Node, Babel and swc all list a module's names in alphabetical order.
  const names =
    draft.dialect === 'tsc' ? namesAsTscLists(draft, exports) : [...statements.keys()].sort();
  return names.map((name) => statements.get(name) ?? initial(name));
}

/** In a cycle, functions and re-exports can be used before this module's imports have returned. */
function prepareForCycles(draft: Draft, imports: Imports, exports: Exports): string {
  const holders = exports.functions.size + imports.reexports.size > 0 ? imports.holders : [];
  const statements = holders.map(
    ({ variable, specifier, view }) =>
      `${variable} ??= ${LINK}.early(${[specifier, view, draft.interop].map(quote).join()});`,
  );
  // Compiled code may count on such a name being `undefined` for now, as decorator metadata does.
  if (draft.interop === 'node' && imports.stars.length > 0) {
    statements.push(`${LINK}.earlyStars(${imports.stars.map(quote).join()});`);
  }
  return statements.length > 0 ? `${LINK}.onCycle = () => {${statements.join('')}};` : '';
}

/** The code that runs before anything else in an ES module: it makes every export exist. */
export function exportHeader(draft: Draft, imports: Imports, exports: Exports): string {
  if (exportsAsCommonJs(draft)) return '';
  const { anonymous } = exports;
  const needsName = draft.interop === 'node' && anonymous && exports.functions.has(anonymous);
  return [
    `var ${EXPORTS} = ${LINK}.declare(${quote(draft.interop)});`,
    ...declareExports(draft, imports, exports),
    needsName ? `${LINK}.nameDefault(${anonymous});` : '',
    prepareForCycles(draft, imports, exports),
  ].join('');
}
