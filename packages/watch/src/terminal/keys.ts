/** Keys as a terminal in raw mode sends them. */
export const Key = {
  enter: '\r',
  escape: '\x1B',
  backspaces: ['\x7F', '\b'],
  /** Ctrl-U. */
  eraseLine: '\x15',
  /** Ctrl-C and Ctrl-D. */
  exits: ['\x03', '\x04'],
};

// eslint-disable-next-line no-control-regex -- An arrow or function key is one escape sequence.
const ONE_KEY = /\x1B(?:\[[\d;]*[A-Za-z~]|O[A-Z])|\r?\n|[^]/gu;

/** Fast typing and pasting deliver several keys at once. Any line end counts as Enter. */
export const splitKeys = (input: string): string[] =>
  (input.match(ONE_KEY) ?? []).map((key) => (key.endsWith('\n') ? Key.enter : key));
