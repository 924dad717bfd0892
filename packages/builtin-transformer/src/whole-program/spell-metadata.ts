import { parse } from '../parse';
import { editText, type Edit, type Stage } from '../stage';
import type { BuiltinOptions } from '../options';
import { declarationsOf } from './declarations';
import { metadataTypes } from './metadata-types';
import { TypeKinds } from './type-kinds';
import type { TypeLookup } from './type-lookup';

const MAY_NAME_A_TYPE = /^TS(TypeReference|UnionType|IntersectionType)$/;

/**
 * tsc's decorator metadata sees through enums, aliases and `null`, and Oxc's does not. This puts
 * what tsc would see in place of each such type, and notes on `types` what is beyond that.
 */
export function spellMetadata(
  path: string,
  code: string,
  { decorators, constructorsOnly }: BuiltinOptions,
  types: TypeLookup | undefined,
): Stage {
  if (!constructorsOnly || !decorators?.emitDecoratorMetadata || !code.includes('@'))
    return { code };
  const { program, errors } = parse(path, code);
  if (errors.length > 0) return { code };
  const module = { path, declarations: declarationsOf(program) };
  const kinds = new TypeKinds(decorators.strictNullChecks === true, types);
  const edits = metadataTypes(program).flatMap((type): Edit[] => {
    if (!MAY_NAME_A_TYPE.test(type.type)) return [];
    const { start, end } = type;
    const text = kinds.ofAnnotation(type, module, code);
    if (text === undefined && types) types.needsCompiler = true;
    return text === code.slice(start, end) ? [] : [{ start, end, text: text ?? 'unknown' }];
  });
  return editText(path, code, edits);
}
