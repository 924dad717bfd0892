/** How many insertions, deletions and substitutions turn one word into the other. */
function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let line = 0; line < from.length; line++) {
    const row = [line + 1];
    for (let column = 0; column < to.length; column++) {
      const substitution = above[column]! + (from[line] === to[column] ? 0 : 1);
      row.push(Math.min(substitution, above[column + 1]! + 1, row[column]! + 1));
    }
    above = row;
  }
  return above[to.length]!;
}

/** The known word that `typed` most likely misspells, if any is close. */
export function closest(
  typed: string,
  known: readonly string[],
  limit = Math.min(4, Math.floor(typed.length / 3) + 1),
): string | undefined {
  let best: string | undefined;
  for (const word of known) {
    const distance = editDistance(typed.toLowerCase(), word.toLowerCase());
    if (distance <= limit) [best, limit] = [word, distance - 1];
  }
  return best;
}

/** A sentence to append to a message, or nothing when no known word is close. */
export function didYouMean(typed: string, known: readonly string[]): string {
  const word = closest(typed, known);
  return word === undefined ? '' : ` Did you mean "${word}"?`;
}
