// JavaScript's string literals, in which snapshots are written.

const ESCAPE_OR_RETURN =
  /\\(?:u\{([\da-fA-F]+)\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|(\r\n|[^]))|\r\n?/g;
const SHORT_ESCAPES: Record<string, string> = {
  0: '\0',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '\n': '',
  '\r': '',
  '\r\n': '',
  '\u2028': '',
  '\u2029': '',
};

/** What a literal's text stands for. Throws a `RangeError` at an escape that JavaScript refuses. */
export function unescapeLiteral(raw: string): string {
  return raw.replace(
    ESCAPE_OR_RETURN,
    (whole, point?: string, unit?: string, byte?: string, character?: string) => {
      const hex = point ?? unit ?? byte;
      if (hex !== undefined) return String.fromCodePoint(parseInt(hex, 16));
      if (character === undefined) return '\n';
      if (/[ux1-9]/.test(character)) throw new RangeError(`Invalid escape ${whole}`);
      return SHORT_ESCAPES[character] ?? character;
    },
  );
}

/** Escapes what would end a template literal or start a substitution in it. */
export const escapeTemplate = (text: string): string => text.replace(/[`\\]|\$\{/g, '\\$&');

/**
 * The template literal that stands for `text`. Jest would write a lone surrogate as it is, which no
 * encoding can hold; it reads our escape well.
 */
export function toTemplate(text: string): string {
  const body = escapeTemplate(text).replace(/[\r\ud800-\udfff]/gu, (unit) =>
    unit === '\r' ? '\\r' : `\\u${unit.charCodeAt(0).toString(16)}`,
  );
  return `\`${body}\``;
}
