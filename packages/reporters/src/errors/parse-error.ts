import { isFrameLine } from './frames';

/** The text of a thrown value, taken apart. */
export interface ParsedError {
  message: string;
  stack: string;
  cause?: ParsedError;
}

const CAUSE = /\n+\s*\[cause\]: /;

/** Splits what `error.stack` reads into its message, its frames and its chain of causes. */
export function parseError(text: string): ParsedError {
  const cause = CAUSE.exec(text);
  const lines = (cause ? text.slice(0, cause.index) : text).trimEnd().split('\n');
  const firstFrame = lines.findLastIndex((line) => !isFrameLine(line)) + 1;
  return {
    // The name of a plain error adds nothing.
    message: lines
      .slice(0, firstFrame)
      .join('\n')
      .replace(/^Error: (?=.)/s, ''),
    stack: lines.slice(firstFrame).join('\n'),
    cause: cause ? parseError(text.slice(cause.index + cause[0].length)) : undefined,
  };
}
