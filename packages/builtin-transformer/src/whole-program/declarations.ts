import type {
  Directive,
  ModuleExportName,
  Node,
  Program,
  Statement,
  TSEnumDeclaration,
  TSInterfaceDeclaration,
  TSTypeAliasDeclaration,
} from 'oxc-parser';
import { someNode } from '../parse';

/**
 * What a name stands for. One that is both a type and a value is a value, and a namespace that holds a
 * `const enum` counts as one.
 */
export type Meaning = 'type' | 'const enum' | 'value';

/** What says which values a named type has. */
export type Definition = TSEnumDeclaration | TSInterfaceDeclaration | TSTypeAliasDeclaration;

/** A name in another module, or `*` for the module itself. */
export interface Link {
  specifier: string;
  name: string;
}

/** The top-level names of a module. */
export interface Declarations {
  locals: Map<string, Meaning | Link>;
  definitions: Map<string, Definition>;
  /** To a local name, or to another module's. */
  exports: Map<string, string | Link>;
  /** The specifiers of `export * from`. */
  stars: string[];
}

export const nameOf = (node: ModuleExportName): string =>
  node.type === 'Literal' ? node.value : node.name;

const isConstEnum = (node: Node) => node.type === 'TSEnumDeclaration' && node.const;

function declaredBy(node: { type: string } | null): [name: string, Meaning][] {
  const declaration = node as Statement | null;
  switch (declaration?.type) {
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
      return [[declaration.id.name, 'type']];
    case 'TSEnumDeclaration':
      return [[declaration.id.name, declaration.const ? 'const enum' : 'value']];
    case 'VariableDeclaration':
      return declaration.declarations.flatMap(({ id }) =>
        id.type === 'Identifier' ? [[id.name, 'value']] : [],
      );
    case 'TSModuleDeclaration':
      return declaration.id.type === 'Identifier'
        ? [[declaration.id.name, someNode(declaration, isConstEnum) ? 'const enum' : 'value']]
        : [];
    case 'ClassDeclaration':
    case 'FunctionDeclaration':
    case 'TSDeclareFunction':
      return declaration.id?.type === 'Identifier' ? [[declaration.id.name, 'value']] : [];
    default:
      return [];
  }
}

const isDefinition = (node: { type: string } | null): node is Definition =>
  /^TS(Enum|Interface|TypeAlias)Declaration$/.test(node?.type ?? '');

/** The members of the namespace that `export =` names, as in the types of many CommonJS packages. */
function assignedNamespace({ body }: Program): (Directive | Statement)[] {
  const assigned = body.find((node) => node.type === 'TSExportAssignment')?.expression;
  if (assigned?.type !== 'Identifier') return [];
  return body.flatMap((node) =>
    node.type === 'TSModuleDeclaration' && 'name' in node.id && node.id.name === assigned.name
      ? (node.body?.body ?? [])
      : [],
  );
}

/** Lists what a module declares, imports and exports. */
export function declarationsOf(program: Program): Declarations {
  const found: Declarations = {
    locals: new Map(),
    definitions: new Map(),
    exports: new Map(),
    stars: [],
  };

  function declare(node: { type: string } | null): string[] {
    return declaredBy(node).map(([name, meaning]) => {
      if ((found.locals.get(name) ?? 'type') === 'type') found.locals.set(name, meaning);
      if (isDefinition(node)) found.definitions.set(name, node);
      return name;
    });
  }

  function visit(node: Directive | Statement): void {
    if (node.type === 'ImportDeclaration') {
      for (const each of node.specifiers) {
        const name = each.type === 'ImportSpecifier' ? nameOf(each.imported) : 'default';
        const isNamespace = each.type === 'ImportNamespaceSpecifier';
        found.locals.set(each.local.name, {
          specifier: node.source.value,
          name: isNamespace ? '*' : name,
        });
      }
    } else if (node.type === 'ExportNamedDeclaration') {
      for (const name of declare(node.declaration)) found.exports.set(name, name);
      for (const { local, exported } of node.specifiers) {
        const name = nameOf(local);
        found.exports.set(
          nameOf(exported),
          node.source ? { specifier: node.source.value, name } : name,
        );
      }
    } else if (node.type === 'ExportDefaultDeclaration') {
      const [name] =
        node.declaration.type === 'Identifier'
          ? [node.declaration.name]
          : declare(node.declaration);
      if (name) found.exports.set('default', name);
    } else if (node.type === 'ExportAllDeclaration') {
      if (!node.exported) found.stars.push(node.source.value);
    } else {
      declare(node);
    }
  }

  program.body.forEach(visit);
  for (const member of assignedNamespace(program)) {
    const node = member.type === 'ExportNamedDeclaration' ? member.declaration : member;
    for (const name of declare(node)) found.exports.set(name, name);
  }
  return found;
}
