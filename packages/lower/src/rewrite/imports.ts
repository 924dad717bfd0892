import type { ImportDeclarationSpecifier, Node } from 'oxc-parser';
import { EXPORTS, LINK } from '@quipt/link/internal';
import { FRAMEWORK_MODULES } from '../hoist/jest-object';
import { nameOf } from '../syntax/nodes';
import type { NodeOf } from '../syntax/parse';
import { member, quote, type Draft } from './draft';

type Request = NodeOf<'ImportDeclaration' | 'ExportNamedDeclaration' | 'ExportAllDeclaration'>;

/** The three ways to look at an imported module, named as the `ModuleLink` methods that give them. */
type View = 'exportsOf' | 'defaultOf' | 'namespaceOf';

/** Stands for the whole module among imported names. No string export name can be ill-formed. */
const NAMESPACE = '\uD800';

export interface Imports {
  count: number;
  /** The expression that reads each imported variable. */
  locals: Map<string, string>;
  /** The expression behind each name of an `export … from`. */
  reexports: Map<string, string>;
  /** The variables that hold imported modules. */
  holders: { variable: string; specifier: string; view: View }[];
  /** The specifiers of `export *`. */
  stars: string[];
  /** Statements to move to the top. Hoisted mocks need `jest`, so its imports come first. */
  aboveMocks: Node[];
  belowMocks: Node[];
}

function importedName(specifier: ImportDeclarationSpecifier): string {
  if (specifier.type === 'ImportSpecifier') return nameOf(specifier.imported);
  return specifier.type === 'ImportDefaultSpecifier' ? 'default' : NAMESPACE;
}

/** Pairs each name that the statement takes from the other module with its name in this one. */
function namesOf(node: Request): [theirs: string, ours: string][] {
  if (node.type === 'ImportDeclaration') {
    return node.specifiers.map((each) => [importedName(each), each.local.name]);
  }
  if (node.type === 'ExportNamedDeclaration') {
    return node.specifiers.map((each) => [nameOf(each.local), nameOf(each.exported)]);
  }
  return node.exported ? [[NAMESPACE, nameOf(node.exported)]] : [];
}

function lowerRequest(draft: Draft, node: Request, specifier: string, imports: Imports): string {
  const attributes = node.attributes.map(({ key, value }) => [nameOf(key), value.value]);
  const args: unknown[] = [specifier, draft.interop];
  if (attributes.length > 0) args.push(Object.fromEntries(attributes));
  const load = `${LINK}.import(${args.map((each) => JSON.stringify(each)).join(', ')})`;
  const names = namesOf(node);
  if (names.length === 0) {
    if (node.type !== 'ExportAllDeclaration') return `${load};`;
    imports.stars.push(specifier);
    return `${LINK}.exportAll(${load});`;
  }

  const stem = `_${/([\w$]+)(?:\.\w+)?\W*$/.exec(specifier)?.[1] ?? 'module'}`;
  const variables = new Map<View, string>();
  const statements: string[] = [];
  for (const [theirs, ours] of names) {
    const view =
      theirs === NAMESPACE ? 'namespaceOf' : theirs === 'default' ? 'defaultOf' : 'exportsOf';
    const variable = variables.get(view) ?? draft.freshName(stem);
    variables.set(view, variable);
    const value = theirs === NAMESPACE ? variable : member(variable, theirs);
    if (node.type === 'ImportDeclaration') imports.locals.set(ours, value);
    else if (draft.dialect !== 'tsc') imports.reexports.set(ours, value);
    // tsc's re-exports appear only once their statement has run, which cycles can rely on.
    else statements.push(`${LINK}.forward(${EXPORTS}, ${quote(ours)}, () => ${value});`);
  }

  const loaded = `${LINK}Loaded`;
  const declarators = [...variables].map(([view, variable]) => {
    imports.holders.push({ variable, specifier, view });
    return `${variable} = ${LINK}.${view}(${loaded}, ${quote(draft.interop)})`;
  });
  const required = names.map(([theirs]) => theirs).filter((name) => name !== NAMESPACE);
  // Unlike a compiler of single files, tsc drops the names that turn out to be types.
  if (draft.interop === 'node' && draft.options.dialect !== 'tsc' && required.length > 0) {
    statements.push(
      `${LINK}.expectExports(${loaded}, ${[specifier, ...required].map(quote).join()});`,
    );
  }
  return `var ${loaded} = ${load}, ${declarators.join(', ')};${statements.join('')}`;
}

const isRequest = (node: Node): node is Request & { source: NodeOf<'Literal'> } =>
  'source' in node && node.source !== null;

/** Replaces each `import` and `export … from` with calls to the module's link. */
export function rewriteImports(draft: Draft): Imports {
  const requests = (draft.program.body as Node[]).filter(isRequest);
  const imports: Imports = {
    count: requests.length,
    locals: new Map(),
    reexports: new Map(),
    holders: [],
    stars: [],
    aboveMocks: [],
    belowMocks: [],
  };
  const pause = draft.facts.hasTopLevelAwait ? 'await' : 'yield';
  const wait = `if (${LINK}.isBlocked) ${pause} ${LINK}.unblocked();`;
  const staysInPlace = draft.dialect === 'tsc';

  for (const node of requests) {
    const specifier = String(node.source.value);
    draft.replace(node, lowerRequest(draft, node, specifier, imports) + (staysInPlace ? wait : ''));
    if (FRAMEWORK_MODULES.has(specifier)) imports.aboveMocks.push(node);
    else if (!staysInPlace) imports.belowMocks.push(node);
  }
  // As in Node, every import starts before the body waits for those with top-level await.
  const last = imports.belowMocks.at(-1);
  if (last) draft.text.appendLeft(last.end, wait);
  return imports;
}
