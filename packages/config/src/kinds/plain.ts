import { isRecord, isString, isStrings, type Kind } from './kind';

export const boolean: Kind<boolean> = {
  label: 'boolean',
  syntax: 'switch',
  example: 'true',
  accepts: (value) => typeof value === 'boolean',
};

export const string: Kind<string> = {
  label: 'string',
  syntax: 'string',
  example: '"text"',
  accepts: isString,
};

export const strings: Kind<readonly string[]> = {
  label: 'string[]',
  syntax: 'list',
  example: '["one", "two"]',
  accepts: isStrings,
};

export const object: Kind<Record<string, unknown>> = {
  label: 'object',
  syntax: 'json',
  example: '{ "name": "value" }',
  accepts: isRecord,
};

/** A number that is at least `least`. */
export const numberFrom = (least: number): Kind<number> => ({
  label: `number ≥ ${least}`,
  syntax: 'number',
  example: '10',
  accepts: (value): value is number => typeof value === 'number' && value >= least,
});

/** A whole number from `least` to `most`. */
export const integer = (least: number, most = Infinity): Kind<number> => ({
  label: most === Infinity ? `integer ≥ ${least}` : `integer from ${least} to ${most}`,
  syntax: 'number',
  example: '10',
  accepts: (value): value is number =>
    typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most,
});

/** One of a few words. */
export const oneOf = <const Word extends string>(...words: Word[]): Kind<Word> => ({
  label: words.map((word) => `"${word}"`).join(' | '),
  syntax: 'string',
  example: `"${words[0]}"`,
  accepts: (value): value is Word => words.includes(value as Word),
});

/** An object with fixed, optional fields. Any other key gets a warning. */
export function fields<Shape extends object>(
  types: Record<keyof Shape, string>,
  example: string,
): Kind<Partial<Shape>> {
  const typeOf = (value: unknown) => (Array.isArray(value) ? 'array' : typeof value);
  const entries = Object.entries<string>(types);
  return {
    label: `{ ${entries.map(([key, type]) => `${key}?: ${type}`).join(', ')} }`,
    syntax: 'json',
    example,
    keys: Object.keys(types),
    accepts: (value): value is Partial<Shape> =>
      isRecord(value) &&
      entries.every(([key, type]) => value[key] == null || type.includes(typeOf(value[key]))),
  };
}
