/** At most this many calls are listed in a message. */
export const MAX_LISTED = 3;

/** Which calls a matcher looks at: any of them, the last, or the nth. */
export type Selection = 'any' | 'last' | 'nth';

/** The first few indices at which the predicate holds. */
export function firstIndices<T>(
  items: readonly T[],
  holds: (item: T) => boolean = () => true,
): number[] {
  const indices: number[] = [];
  for (let index = 0; index < items.length && indices.length < MAX_LISTED; index++) {
    if (holds(items[index]!)) indices.push(index);
  }
  return indices;
}

/**
 * The calls worth listing when the one at `target` is not as asked. Where it should have matched,
 * the nearest that do match are added, since the user may have miscounted. Else, its neighbours.
 */
export function indicesAround(
  target: number,
  count: number,
  matches: ((index: number) => boolean) | undefined,
): number[] {
  const nearest = (start: number, step: number) => {
    for (let index = start; matches && index >= 0 && index < count; index += step) {
      if (matches(index)) return index;
    }
    return start;
  };
  if (target >= count) return count === 0 ? [] : [nearest(count - 1, -1)];
  return [nearest(target - 1, -1), target, nearest(target + 1, 1)].filter(
    (index) => index >= 0 && index < count,
  );
}

/** The number before a listed call, with an arrow if it is the one asked about. */
export function callLabel(index: number, target: number | undefined): string {
  const number = String(index + 1);
  return `${index === target ? `->${number.padStart(6)}` : number.padStart(8)}: `;
}

/** Listed calls under `Received`. The only one, if it is the one meant, goes on that line. */
export function printListing(
  indices: number[],
  isOnly: boolean,
  target: number | undefined,
  print: (index: number) => string,
  pad = '',
): string {
  if (indices.length === 0) return '';
  if (isOnly) return `Received: ${pad}${print(indices[0]!)}\n`;
  return `Received\n${indices.map((index) => `${callLabel(index, target)}${pad}${print(index)}\n`).join('')}`;
}
