import type { PropertyDefinition } from 'oxc-parser';
import { nodesOf, parse } from './parse';
import { editText, type Stage } from './stage';
import type { BuiltinOptions } from './options';

const STATIC_WITH_VALUE = /\bstatic\s[^(;{]*=/;

/**
 * Where fields are assigned, Oxc drops the decorators of a static one that has a value. This splits
 * such a field in two: a bare one with the decorators, and a static block that assigns the value.
 */
export function splitStaticFields(path: string, code: string, options: BuiltinOptions): Stage {
  const isAtRisk = options.decorators && options.assignFields && code.includes('@');
  if (!isAtRisk || !STATIC_WITH_VALUE.test(code)) return { code };
  const fields = nodesOf<PropertyDefinition>(parse(path, code).program, 'PropertyDefinition');
  const edits = fields
    .filter((field) => field.static && field.value && field.decorators.length > 0)
    .flatMap(({ key, computed, typeAnnotation, end }) => {
      const name = code.slice(key.start, key.end);
      const target = computed || key.type === 'Literal' ? `this[${name}]` : `this.${name}`;
      const sign = code.indexOf('=', (typeAnnotation ?? key).end);
      return [
        { start: sign, end: sign, text: `; static { ${target} ` },
        { start: end, end, text: ' }' },
      ];
    });
  return editText(path, code, edits);
}
