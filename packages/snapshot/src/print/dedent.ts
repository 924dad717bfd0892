const INDENTATION = /^(?: {2})*/;
/** A tag, the end of one, or an attribute. */
const MARKUP = /^(?:<|\/?>$|[\w:-]+=)/;

const opensString = (line: string) => line.replace(/\\./g, '').split('"').length % 2 === 0;

/**
 * A snapshot's lines without their indentation, so that a diff can ignore a change of depth. Gives
 * `undefined` where leading spaces may be content: in a string, or an element's text, of several lines.
 */
export function dedentLines(lines: readonly string[]): string[] | undefined {
  const flat = lines.map((line) => line.replace(INDENTATION, ''));
  const isText = (line = '<') => !MARKUP.test(line);
  const startsLongText = (line: string, index: number) =>
    /^(?:<.*)?>$/.test(line) && isText(flat[index + 1]) && isText(flat[index + 2]);
  return flat.some(opensString) || flat.some(startsLongText) ? undefined : flat;
}
