import type { CallExpression, Node } from 'oxc-parser';
import type { Import, ImportKind } from './import';
import { scan } from './scan';
import { dottedName, specifiersIn } from './specifiers';
import { scanStyleSheet } from './style-sheet';

const LOADS =
  /^(module\.|require\.main\.)?require$|(^|\.)(requireActual|requireMock|(create|gen)MockFromModule)$/;
const MENTIONS = /\.(mock|doMock|setMock|unmock|dontMock|deepUnmock|unstable_(un)?mockModule)$/;

/** The places in which a value goes on to be used under another name. */
const HANDING_ON = new Set('init right arguments value consequent alternate elements'.split(' '));
const ANYTHING: Import = { kind: 'require', specifier: '', isPartial: true };

const named = (kind: ImportKind, node: Node | null | undefined): Import[] =>
  node ? specifiersIn(node).map((each) => ({ kind, ...each })) : [];

const written = (imports: Import[]): Import[] => imports.filter((each) => !each.isPartial);

function importsOfCall({ callee, arguments: [first] }: CallExpression, parent?: Node): Import[] {
  const name = dottedName(callee);
  if (LOADS.test(name)) return named('require', first);
  if (name === 'require.resolve') return written(named('require', first));
  if (name === 'import.meta.resolve') return written(named('import', first));
  if (MENTIONS.test(name)) return written(named('mention', first));
  if (name.endsWith('.toMatchFileSnapshot')) return named('data', first);
  if (/^require\.(call|apply|bind)$/.test(name)) return [ANYTHING];
  if (!/(^|\.)createRequire$/.test(name)) return [];
  const keepsName = parent?.type === 'VariableDeclarator' && dottedName(parent.id) === 'require';
  return keepsName ? [] : [ANYTHING];
}

/** @param key The property of `parent` that holds the node. */
function importsAt(node: Node, parent: Node | undefined, key: string): Import[] {
  switch (node.type) {
    case 'ImportDeclaration':
      return named(node.importKind === 'type' ? 'type' : 'import', node.source);
    case 'ExportAllDeclaration':
    case 'ExportNamedDeclaration':
      return named(node.exportKind === 'type' ? 'type' : 'import', node.source);
    case 'ImportExpression':
      return named('import', node.source);
    case 'TSImportType':
      return named('type', node.source);
    case 'TSImportEqualsDeclaration':
      return node.moduleReference.type === 'TSExternalModuleReference'
        ? named(node.importKind === 'type' ? 'type' : 'require', node.moduleReference.expression)
        : [];
    case 'CallExpression':
      return importsOfCall(node, parent);
    case 'Identifier':
      return node.name === 'require' && HANDING_ON.has(key) ? [ANYTHING] : [];
    default:
      return [];
  }
}

/** Any JavaScript may hold JSX. In `.ts`, `<T>x` is a type assertion. */
function languageOf(path: string): 'jsx' | 'ts' | 'tsx' | undefined {
  if (/\.[cm]?ts$/.test(path)) return 'ts';
  if (path.endsWith('.tsx')) return 'tsx';
  return /\.([cm]?js|jsx)$/.test(path) ? 'jsx' : undefined;
}

/** Every place where a file names another. What does not parse, such as Flow or Vue, is scanned. */
export function parseImports(path: string, source: string): Import[] {
  if (/\.(json|node|wasm)$/.test(path)) return [];
  if (path.endsWith('.css')) return scanStyleSheet(source);
  const lang = languageOf(path);
  if (!lang) return scan(source);
  const { parseSync, visitorKeys } = require('oxc-parser') as typeof import('oxc-parser');
  const options = { lang, sourceType: 'unambiguous', preserveParens: false } as const;
  const { program, errors } = parseSync(path, source, options);

  const imports: Import[] = [];
  // A stack of its own, since generated code can nest deeper than calls can.
  const pending: [Node, Node | undefined, string][] = [[program, undefined, '']];
  for (let next; (next = pending.pop());) {
    const [node] = next;
    imports.push(...importsAt(...next).reverse());
    for (const key of visitorKeys[node.type] ?? []) {
      const held = (node as unknown as Record<string, Node | (Node | null)[] | null>)[key];
      for (const child of Array.isArray(held) ? held : [held]) {
        if (child) pending.push([child, node, key]);
      }
    }
  }
  imports.reverse();
  return errors.length > 0 ? [...imports, ...scan(source)] : imports;
}
