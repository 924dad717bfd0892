import { splitStack } from '@quipt/stack';

/** The text of a thrown value, taken apart. */
export interface ParsedError {
  message: string;
  stack: string;
  cause?: ParsedError;
  /** The errors inside an AggregateError. */
  members: ParsedError[];
}

function parseOne(text: string): ParsedError {
  const { heading, frames } = splitStack(text.trimEnd());
  return {
    // The name of a plain error adds nothing.
    message: heading.replace(/^Error: (?=.)/s, ''),
    stack: frames,
    members: [],
  };
}

/**
 * Splits a failure's text into its message, its frames, and the errors that follow it after
 * `[cause]:` and `[errors]:`. The text is flat, so a member goes to the latest AggregateError.
 */
export function parseError(text: string): ParsedError {
  const [first = '', ...rest] = text.split(/\n\n\[(cause|errors)\]: /);
  const root = parseOne(first);
  let latest = root;
  let aggregate = root;
  for (let index = 0; index < rest.length; index += 2) {
    const next = parseOne(rest[index + 1] ?? '');
    if (rest[index] === 'cause') latest.cause = next;
    else aggregate.members.push(next);
    if (next.message.startsWith('AggregateError')) aggregate = next;
    latest = next;
  }
  return root;
}
