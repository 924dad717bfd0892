import type { ChalkInstance } from 'chalk';

/** Chalk's chainable styles. */
export type Palette = ChalkInstance;

const plain = new Proxy((text: string) => text, { get: (): unknown => plain }) as Palette;
let coloured: Palette | undefined;

/** `FORCE_COLOR` decides, then `NO_COLOR`, then whether the output is a capable terminal. */
export function wantsColour(env = process.env): boolean {
  const { FORCE_COLOR: force } = env;
  if (force !== undefined) return force !== '0' && force !== 'false';
  if (env.NO_COLOR) return false;
  return process.stdout.isTTY === true && env.TERM !== 'dumb';
}

/** The styles to print with. Without colour they change nothing, and chalk is never loaded. */
export function palette(): Palette {
  if (!wantsColour()) return plain;
  return (coloured ??= new (require('chalk') as typeof import('chalk')).Chalk({ level: 1 }));
}

/** A status word such as PASS, as an inverted label where there is colour. */
export function badge(word: string, colour: 'green' | 'red' | 'yellow'): string {
  const style = palette();
  return style === plain ? word : style.reset.inverse.bold[colour](` ${word} `);
}
