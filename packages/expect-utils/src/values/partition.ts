/** Splits items into those that satisfy the predicate and those that do not. */
export function partition<T>(items: readonly T[], predicate: (item: T) => boolean): [T[], T[]] {
  const parts: [T[], T[]] = [[], []];
  for (const item of items) parts[predicate(item) ? 0 : 1].push(item);
  return parts;
}
