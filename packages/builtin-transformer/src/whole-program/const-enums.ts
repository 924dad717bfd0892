import type { MemberExpression, Program } from 'oxc-parser';
import { nodesOf } from '../parse';
import type { Declarations, Link } from './declarations';

/** What a file reads members of, as one does of an enum. */
export interface EnumCandidates {
  imported: Link[];
  /** One with a capital is neither declared here nor known to Node, so it may exist only as a type. */
  hasUnknownGlobal: boolean;
}

const isCapitalized = (name: string) => /^[A-Z]/.test(name);

const keyOf = (key: MemberExpression['property']): string =>
  key.type === 'Identifier' ? key.name : key.type === 'Literal' ? String(key.value) : '';

/** Lists the names that could be a `const enum` of another file. */
export function enumCandidates(
  program: Program,
  code: string,
  { locals }: Declarations,
): EnumCandidates {
  const imported: Link[] = [];
  const free = new Set<string>();
  for (const { object, property } of nodesOf<MemberExpression>(program, 'MemberExpression')) {
    if (object.type === 'MemberExpression' && object.object.type === 'Identifier') {
      const all = locals.get(object.object.name);
      if (typeof all === 'object' && all.name === '*')
        imported.push({ ...all, name: keyOf(object.property) });
    }
    if (object.type !== 'Identifier' || keyOf(property) === 'prototype') continue;
    const local = locals.get(object.name);
    if (typeof local === 'object') {
      imported.push(local);
    } else if (local === undefined && isCapitalized(object.name) && !(object.name in globalThis)) {
      free.add(object.name);
    }
  }
  const inner = new Set(
    code.match(
      /(?<=\b(?:const|let|var|class|enum|function|import) +|[{,(]\s*)[A-Z][\w$]*(?![\w$.[])/g,
    ),
  );
  return {
    imported: [...new Set(imported)],
    hasUnknownGlobal: [...free].some((name) => !inner.has(name)),
  };
}
