/** `1 snapshot`, `2 snapshots`. */
export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Indents each line that has something on it. */
export const indent = (text: string, by: string): string => text.replace(/^(?=[^\n\r])/gm, by);

/** Ends each line with a line break. */
export const asLines = (lines: readonly string[]): string =>
  lines.length === 0 ? '' : `${lines.join('\n')}\n`;
