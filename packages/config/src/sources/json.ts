import { UsageError } from '@quipt/protocol';
import { positionAt } from './source';

const STRING_OR_COMMENT = /"(?:[^"\\]|\\.)*"|\/\/.*|\/\*[^]*?\*\//g;

/** Comments become spaces, so that every position stays true. */
const blankComments = (text: string): string =>
  text.replaceAll(STRING_OR_COMMENT, (it) => (it[0] === '"' ? it : it.replaceAll(/[^\n]/g, ' ')));

/** V8 gives no position for some faults, so this finds the longest start that is merely unfinished. */
function offsetOfFault(json: string): number {
  const isUnfinished = (length: number) => {
    try {
      JSON.parse(json.slice(0, length));
      return true;
    } catch (error) {
      const { message } = error as Error;
      return /end of JSON/.test(message) || Number(/position (\d+)/.exec(message)?.[1]) >= length;
    }
  };
  let [good, bad] = [0, json.length + 1];
  while (bad - good > 1) {
    const middle = (good + bad) >> 1;
    if (isUnfinished(middle)) good = middle;
    else bad = middle;
  }
  return good;
}

/** Parses JSON that may hold comments, as Jest allows. A fault is reported at its line in `place`. */
export function parseJson(text: string, place: string): unknown {
  const json = blankComments(text);
  try {
    return JSON.parse(json);
  } catch {
    const offset = offsetOfFault(json);
    const found = offset < json.length ? JSON.stringify(json[offset]) : 'end of the text';
    throw new UsageError(
      `${place}:${positionAt(json, offset)}: This is not valid JSON: unexpected ${found}.\n` +
        'Look for a missing or trailing comma, or for text without double quotes.',
    );
  }
}
