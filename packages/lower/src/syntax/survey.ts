import type { Node, Program } from 'oxc-parser';
import { childKeys, type NodeOf } from './parse';
import { Scope, type Reference } from './scope';

type FunctionNode = Extract<Node, { params: unknown; async: boolean }>;

/** One walk over a program that gathers what the rewrites need, and gives each node its `parent`. */
export class Survey {
  readonly topScope = new Scope();
  /** In source order. Resolve them only once the walk is over, since declarations hoist. */
  readonly references: Reference[] = [];
  /** Every identifier in the file, so that generated names can avoid them. */
  readonly names = new Set<string>();
  readonly callStatements: { node: NodeOf<'ExpressionStatement'>; scope: Scope }[] = [];
  readonly dynamicImports: Node[] = [];
  readonly importMetas: Node[] = [];
  readonly topLevelThis: Node[] = [];
  readonly deletions: { node: NodeOf<'UnaryExpression'>; scope: Scope }[] = [];
  hasTopLevelAwait = false;

  readonly #keys = childKeys();
  #functionDepth = 0;
  #thisDepth = 0;

  constructor(program: Program) {
    this.#visitChildren(program, this.topScope);
  }

  #visitChildren(node: Node, scope: Scope, except?: string): void {
    for (const key of this.#keys[node.type] ?? []) {
      if (key === except) continue;
      const child = (node as unknown as Record<string, Node | (Node | null)[] | null>)[key];
      if (Array.isArray(child)) for (const each of child) this.#visit(each, node, scope);
      else this.#visit(child, node, scope);
    }
  }

  #visit(node: Node | null | undefined, parent: Node, scope: Scope): void {
    if (!node) return;
    node.parent = parent;
    this.#note(node, scope);
    switch (node.type) {
      case 'ImportDeclaration':
        for (const specifier of node.specifiers) {
          specifier.parent = node;
          this.#declare(specifier.local, specifier, scope);
        }
        return;
      case 'ExportNamedDeclaration':
        return this.#visit(node.declaration, node, scope);
      case 'ExportAllDeclaration':
      case 'MetaProperty':
      case 'BreakStatement':
      case 'ContinueStatement':
        return;
      case 'LabeledStatement':
        return this.#visit(node.body, node, scope);
      case 'MemberExpression':
        return this.#visitChildren(node, scope, node.computed ? undefined : 'property');
      case 'Property':
      case 'MethodDefinition':
        return this.#visitChildren(node, scope, node.computed ? undefined : 'key');
      case 'PropertyDefinition':
      case 'AccessorProperty':
        if (node.computed) this.#visit(node.key, node, scope);
        return this.#withOwnThis(() => this.#visit(node.value, node, scope));
      case 'StaticBlock':
        return this.#withOwnThis(() => this.#visitChildren(node, new Scope(scope, true)));
      case 'FunctionDeclaration':
      case 'FunctionExpression':
        return this.#withOwnThis(() => this.#visitFunction(node, scope));
      case 'ArrowFunctionExpression':
        return this.#visitFunction(node, scope);
      case 'ClassDeclaration':
      case 'ClassExpression': {
        const inner = new Scope(scope);
        if (node.id) this.#declare(node.id, node, node.type === 'ClassExpression' ? inner : scope);
        return this.#visitChildren(node, inner, 'id');
      }
      case 'VariableDeclaration':
        for (const each of node.declarations) {
          (node.kind === 'var' ? scope.varScope : scope).declare(each.id, each);
        }
        return this.#visitChildren(node, scope);
      case 'CatchClause': {
        const inner = new Scope(scope);
        if (node.param) inner.declare(node.param, node);
        return this.#visitChildren(node, inner);
      }
      case 'SwitchStatement':
        this.#visit(node.discriminant, node, scope);
        return this.#visitChildren(node, new Scope(scope), 'discriminant');
      case 'BlockStatement':
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
        return this.#visitChildren(node, new Scope(scope, 'params' in parent));
      default:
        return this.#visitChildren(node, scope);
    }
  }

  #note(node: Node, scope: Scope): void {
    switch (node.type) {
      case 'Identifier':
        this.names.add(node.name);
        this.references.push({ node, scope });
        break;
      case 'ExpressionStatement':
        if (node.expression.type === 'CallExpression') this.callStatements.push({ node, scope });
        break;
      case 'UnaryExpression':
        if (node.operator === 'delete') this.deletions.push({ node, scope });
        break;
      case 'ImportExpression':
        this.dynamicImports.push(node);
        break;
      case 'MetaProperty':
        if (node.meta.name === 'import') this.importMetas.push(node);
        break;
      case 'ThisExpression':
        if (this.#thisDepth === 0) this.topLevelThis.push(node);
        break;
      default:
        if (this.#functionDepth === 0 && awaits(node)) this.hasTopLevelAwait = true;
    }
  }

  #visitFunction(node: FunctionNode, scope: Scope): void {
    // Parameters have a scope of their own: their defaults do not see the body's variables.
    const inner = new Scope(scope);
    for (const parameter of node.params) inner.declare(parameter, node);
    if (node.id) this.#declare(node.id, node, node.type === 'FunctionDeclaration' ? scope : inner);
    this.#functionDepth++;
    this.#visitChildren(node, inner, 'id');
    this.#functionDepth--;
  }

  #declare(id: NodeOf<'Identifier'>, node: Node, scope: Scope): void {
    this.names.add(id.name);
    scope.declare(id, node);
  }

  #withOwnThis(visit: () => void): void {
    this.#thisDepth++;
    visit();
    this.#thisDepth--;
  }
}

const awaits = (node: Node): boolean =>
  node.type === 'AwaitExpression' ||
  (node.type === 'ForOfStatement' && node.await) ||
  (node.type === 'VariableDeclaration' && node.kind === 'await using');
