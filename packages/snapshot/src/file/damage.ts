const CONFLICT_MARKER = /^(?:<{7}|>{7}|\|{7})(?: |\r?$)|^={7}\r?$/m;

export const CONFLICT = 'This is a merge conflict marker.';

/** Where the first line that git writes around a conflict starts, or -1. */
export const findConflictMarker = (text: string): number => text.search(CONFLICT_MARKER);

/** The error for a snapshot file that cannot be trusted, at an offset in its text. */
export function damageError(path: string, text: string, offset: number, cause: string): Error {
  const before = text.slice(0, offset).split('\n');
  const start = offset - before.at(-1)!.length;
  const excerpt = text.slice(start, start + 100).split(/\r?\n/, 1)[0];
  const error = new Error(
    `The snapshot file is damaged at ${path}:${before.length}:${offset - start + 1}\n\n` +
      `  ${before.length} | ${excerpt}\n\n` +
      `${cause} The file was left as it is: repair it, or delete it to have it written anew.`,
  );
  error.stack = `Error: ${error.message}`;
  return error;
}
