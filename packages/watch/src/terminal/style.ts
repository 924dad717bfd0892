const chalk = () => (require('chalk') as typeof import('chalk')).default;

export const bold = (text: string): string => chalk().bold(text);
export const dim = (text: string): string => chalk().dim(text);
export const red = (text: string): string => chalk().red(text);
export const yellow = (text: string): string => chalk().yellow(text);
