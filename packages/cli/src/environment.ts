import type { Arguments } from '@quipt/config';

/** Sets the variables that config files, tests and colour libraries read, in every process. */
export function applyEnvironment({ color }: Partial<Arguments>): void {
  const { env } = process;
  env.NODE_ENV ??= 'test';
  if (color === true && (env.FORCE_COLOR ?? '0') === '0') env.FORCE_COLOR = '1';
  const isColorRefused = color === false || (env.NO_COLOR && env.FORCE_COLOR === undefined);
  if (isColorRefused && (process.stdout.isTTY || env.FORCE_COLOR)) env.FORCE_COLOR = '0';
}
