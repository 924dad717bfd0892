import { placesOf, splitStack } from '@quipt/stack';

/** Longer messages are cut in the middle. Nobody reads them, and they would swamp the host. */
export const MESSAGE_LIMIT = 200_000;

export function truncate(text: string, limit: number = MESSAGE_LIMIT): string {
  if (text.length <= limit) return text;
  const half = Math.floor(limit / 2);
  const cut = `\n… ${text.length - 2 * half} characters left out …\n`;
  return text.slice(0, half) + cut + text.slice(-half);
}

/** The `at …` lines that end a stack. */
export const framesOf = (stack: string | undefined): string => splitStack(stack).frames;

/** The places in one file that a stack passes through, innermost first. */
export const placesIn = (path: string, stack?: string): { line: number; column: number }[] =>
  placesOf(stack)
    .filter((place) => place.path === path)
    .map(({ line, column }) => ({ line, column }));
