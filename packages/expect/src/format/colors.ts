/** Wraps text in a terminal style, or leaves it alone. */
export type Color = (text: string) => string;

type Chalk = (typeof import('chalk'))['default'];

let loaded: Chalk | undefined;

/** Chalk, loaded on first use: a passing run has no need of it. */
export const chalk = (): Chalk => (loaded ??= (require('chalk') as typeof import('chalk')).default);

export const expectedColor: Color = (text) => chalk().green(text);
export const receivedColor: Color = (text) => chalk().red(text);
export const dim: Color = (text) => chalk().dim(text);
export const inverse: Color = (text) => chalk().inverse(text);
export const noColor: Color = (text) => text;
