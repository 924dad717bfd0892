import { closest } from '../suggest';
import { camelCase, flagsBySpelling } from './flags';

/** A warning for a flag of the project's own that looks as if it were meant for Quipt. */
export function warningOfSlip(word: string): string | undefined {
  const typed = word.split('=')[0]!;
  const name = camelCase(typed.slice(2));
  const start = `Quipt has no flag ${typed}, and only passes it on in process.argv.`;
  // Short names are all alike, so they get less room.
  const meant = closest(
    name,
    [...flagsBySpelling().keys()],
    Math.min(3, Math.floor(name.length / 4)),
  );
  return meant && `${start} Did you mean "--${meant}"?`;
}
