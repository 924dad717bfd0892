const STRING = String.raw`"(?:[^"\\\n]|\\.)*"`;
const STRING_OR_COMMENT = new RegExp(String.raw`${STRING}|//.*|/\*[^]*?\*/`, 'g');
const STRING_OR_TRAILING_COMMA = new RegExp(String.raw`${STRING}|,(?=\s*[}\]])`, 'g');

/** Blanks, not deletes, so that the positions in a syntax error hold. */
const blank = (token: string) => (token[0] === '"' ? token : token.replace(/[^\n]/g, ' '));

/** Parses JSON with comments and trailing commas. As for TypeScript, an empty text is `{}`. */
export function parseJsonc(text: string): unknown {
  const json = text.replace(STRING_OR_COMMENT, blank).replace(STRING_OR_TRAILING_COMMA, blank);
  return json.trim() === '' ? {} : JSON.parse(json);
}
