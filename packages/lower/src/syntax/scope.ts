import type { Node } from 'oxc-parser';
import type { NodeOf } from './parse';

export interface Binding {
  name: string;
  scope: Scope;
  /** The declarator, import specifier, function, class or catch clause that introduces it. */
  node: Node;
}

/** A mention of a variable. The names that a declarator introduces count as mentions. */
export interface Reference {
  node: NodeOf<'Identifier'>;
  scope: Scope;
}

export class Scope {
  readonly bindings = new Map<string, Binding>();
  /** Where a `var` in this scope belongs. */
  readonly varScope: Scope;

  constructor(
    readonly parent?: Scope,
    holdsVars = false,
  ) {
    this.varScope = holdsVars || !parent ? this : parent.varScope;
  }

  /** Introduces every name in `pattern`. */
  declare(pattern: Node, node: Node): void {
    for (const name of namesIn(pattern)) {
      if (!this.bindings.has(name)) this.bindings.set(name, { name, scope: this, node });
    }
  }

  find(name: string): Binding | undefined {
    return this.bindings.get(name) ?? this.parent?.find(name);
  }
}

/** The variables that a binding pattern introduces. */
export function namesIn(pattern: Node | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap(namesIn);
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'Property':
      return namesIn(pattern.value);
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    default:
      return [];
  }
}
