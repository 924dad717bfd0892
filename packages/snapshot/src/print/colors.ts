import type { ChalkInstance } from 'chalk';

type Paint = (text: string) => string;

export interface Palette {
  /** Snapshots have colours of their own, because either side of the diff may be the right one. */
  snapshot: Paint;
  received: Paint;
  trailingSpace: Paint;
}

export const plain: Paint = (text) => text;

/** Jest's snapshot colours, as closely as the terminal can show them. */
export function palette(): Palette {
  const chalk = (require('chalk') as { default: ChalkInstance }).default;
  const [snapshot, received] =
    chalk.level === 3
      ? [chalk.hex('#800080').bgHex('#ffd7ff'), chalk.hex('#005f5f').bgHex('#d7ffff')]
      : chalk.level === 2
        ? [chalk.ansi256(90).bgAnsi256(225), chalk.ansi256(23).bgAnsi256(195)]
        : [chalk.magenta.bgYellowBright, chalk.cyan.bgWhiteBright];
  return { snapshot, received, trailingSpace: chalk.bgYellow };
}
