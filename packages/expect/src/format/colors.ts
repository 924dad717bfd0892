/** Wraps text in a terminal style, or leaves it alone. */
export type Color = (text: string) => string;

/** A style of chalk's. */
export type Style = (...text: unknown[]) => string;

/** What we use of chalk. Its own types are ES modules, which CommonJS declarations cannot import. */
type Chalk = Record<
  'bgYellow' | 'bold' | 'dim' | 'gray' | 'green' | 'inverse' | 'red' | 'yellow',
  Style & { bold: Style }
>;

let loaded: Chalk | undefined;

/** Chalk, loaded on first use: a passing run has no need of it. */
export const chalk = (): Chalk => (loaded ??= (require('chalk') as typeof import('chalk')).default);

export const expectedColor: Color = (text) => chalk().green(text);
export const receivedColor: Color = (text) => chalk().red(text);
export const dim: Color = (text) => chalk().dim(text);
export const inverse: Color = (text) => chalk().inverse(text);
export const noColor: Color = (text) => text;
