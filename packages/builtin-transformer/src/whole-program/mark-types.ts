import type { Program } from 'oxc-parser';
import { parse } from '../parse';
import { insertText, type Stage } from '../stage';
import { enumCandidates } from './const-enums';
import { declarationsOf, nameOf } from './declarations';
import type { TypeLookup } from './type-lookup';

const MAY_MATTER = /\bexport\s*\{|\bexport\s+default\s+\w+;?$|\bconst\s+enum\b|[\w$]\s*[.[]/m;

/** Where the specifiers start that name a type and do not say so. `unmarked` are local names. */
function typeSpecifiers(
  program: Program,
  unmarked: Set<string>,
  isTypeIn: (specifier: string, name: string) => boolean,
): number[] {
  return program.body.flatMap((node) => {
    if (node.type === 'ImportDeclaration' && node.importKind !== 'type') {
      const named = node.specifiers.filter(
        (each) => each.type === 'ImportSpecifier' && each.importKind !== 'type',
      );
      const marked = named
        .filter((each) => unmarked.has(each.local.name))
        .map(({ start }) => start);
      // `import Name from` takes its `type` after the keyword, and only when it stands alone.
      const [only, ...others] = node.specifiers;
      const isLoneDefault = only?.type === 'ImportDefaultSpecifier' && others.length === 0;
      return isLoneDefault && unmarked.has(only.local.name) ? [only.start] : marked;
    }
    if (node.type !== 'ExportNamedDeclaration' || node.exportKind === 'type' || !node.source)
      return [];
    const { value } = node.source;
    return node.specifiers
      .filter((each) => each.exportKind !== 'type' && isTypeIn(value, nameOf(each.local)))
      .map(({ start }) => start);
  });
}

/**
 * Without `isolatedModules`, `tsc` knows which imports are types. This writes `type` before those
 * that a compiler of single files would take for values, and notes on `types` what is beyond that.
 */
export function markTypes(path: string, code: string, types: TypeLookup): Stage {
  if (!MAY_MATTER.test(code)) return { code };
  const { program, errors } = parse(path, code);
  if (errors.length > 0) return { code };
  const declarations = declarationsOf(program);
  const { locals, exports } = declarations;
  const meaningOf = (name: string) => types.meaningOf(locals.get(name), path);
  const isImported = (name: string) => typeof locals.get(name) === 'object';

  const exported = [...exports.values()].filter((name) => typeof name === 'string');
  const { imported, hasUnknownGlobal } = enumCandidates(program, code, declarations);
  types.needsCompiler ||=
    hasUnknownGlobal ||
    /\bdeclare\s+const\s+enum\b/.test(code) ||
    imported.some((link) => types.meaningOf(link, path) === 'const enum') ||
    exported.some((name) => isImported(name) && meaningOf(name) === 'const enum');

  const unmarked = new Set(
    exported.filter((name) => isImported(name) && meaningOf(name) === 'type'),
  );
  const starts = typeSpecifiers(program, unmarked, (specifier, name) => {
    const meaning = types.meaningOf({ specifier, name }, path);
    if (meaning === 'const enum') types.needsCompiler = true;
    return meaning === 'type';
  });
  return insertText(path, code, starts, 'type ');
}
