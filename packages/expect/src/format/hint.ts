import { chalk, dim, expectedColor, receivedColor } from './colors';
import type { Color } from './colors';

/** The modifiers and colours of a matcher's hint. */
export interface MatcherHintOptions {
  comment?: string;
  expectedColor?: Color;
  isDirectExpectCall?: boolean;
  isNot?: boolean;
  promise?: string;
  receivedColor?: Color;
  secondArgument?: string;
  secondArgumentColor?: Color;
}

/** The first line of a message, such as `expect(received).not.toBe(expected)`. */
export function matcherHint(
  matcherName: string,
  received = 'received',
  expected = 'expected',
  options: MatcherHintOptions = {},
): string {
  let hint = '';
  // Neighbouring punctuation shares one pair of escape codes, which snapshots of messages record.
  let punctuation = 'expect';
  const write = (before: string, word: string) => {
    hint += dim(punctuation + before) + word;
    punctuation = '';
  };

  if (!options.isDirectExpectCall && received !== '') {
    write('(', (options.receivedColor ?? receivedColor)(received));
    punctuation = ')';
  }
  if (options.promise) write('.', options.promise);
  if (options.isNot) write('.', 'not');
  // A name such as `.not.toBe` is the older way to give modifiers. It is dim throughout.
  if (matcherName.includes('.')) punctuation += matcherName;
  else write('.', matcherName);

  if (expected === '') {
    punctuation += '()';
  } else {
    write('(', (options.expectedColor ?? expectedColor)(expected));
    const { secondArgument, secondArgumentColor = expectedColor } = options;
    if (secondArgument) write(', ', secondArgumentColor(secondArgument));
    punctuation = ')';
  }
  return hint + dim(options.comment ? `${punctuation} // ${options.comment}` : punctuation);
}

/** The message for a misused matcher: its hint, the rule, and what broke it. */
export function matcherErrorMessage(hint: string, generic: string, specific?: string): string {
  const details = typeof specific === 'string' ? `\n\n${specific}` : '';
  return `${hint}\n\n${chalk().bold('Matcher error')}: ${generic}${details}`;
}
