import type { MemberExpression, Program } from 'oxc-parser';
import { nodesOf } from '../parse';
import type { Declarations, Link } from './declarations';

/** What a file reads members of, as one does of an enum. By convention, those have a capital. */
export interface EnumCandidates {
  imported: Link[];
  /** One of them is neither declared here nor known to Node, so it may exist only as a type. */
  hasUnknownGlobal: boolean;
}

const isCapitalized = (name: string) => /^[A-Z]/.test(name);

/** Lists the names that could be a `const enum` of another file. */
export function enumCandidates(
  program: Program,
  code: string,
  { locals }: Declarations,
): EnumCandidates {
  const imported: Link[] = [];
  const free = new Set<string>();
  for (const { object, property } of nodesOf<MemberExpression>(program, 'MemberExpression')) {
    const member = property.type === 'Identifier' ? property.name : '';
    if (object.type !== 'Identifier' || member === 'prototype') continue;
    const local = locals.get(object.name);
    if (typeof local === 'object') {
      const isNamespace = local.name === '*';
      if (isCapitalized(isNamespace ? member : object.name))
        imported.push(isNamespace ? { ...local, name: member } : local);
    } else if (local === undefined && isCapitalized(object.name) && !(object.name in globalThis)) {
      free.add(object.name);
    }
  }
  const inner = new Set(
    code.match(
      /(?<=\b(?:const|let|var|class|enum|function|import) +|[{,(]\s*)[A-Z][\w$]*(?![\w$.[])/g,
    ),
  );
  return { imported, hasUnknownGlobal: [...free].some((name) => !inner.has(name)) };
}
