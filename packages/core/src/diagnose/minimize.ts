function chunksOf<T>(items: T[], count: number): T[][] {
  const edge = (index: number): number => Math.floor((index * items.length) / count);
  return Array.from({ length: count }, (_, index) => items.slice(edge(index), edge(index + 1)));
}

/**
 * Delta debugging: shrinks a list for which `fails` holds, keeping its order, until no single item
 * can go. A lone culprit among n items takes about 2 log n tries.
 */
export async function minimize<T>(
  all: T[],
  fails: (subset: T[]) => Promise<boolean>,
): Promise<T[]> {
  let items = all;
  let count = 2;
  while (items.length > 1) {
    const chunks = chunksOf(items, count);
    const rests = count === 2 ? [] : chunks.map((_, index) => chunks.toSpliced(index, 1).flat());
    let smaller: T[] | undefined;
    for (const candidate of [...chunks, ...rests]) {
      if (!(await fails(candidate))) continue;
      smaller = candidate;
      break;
    }
    if (smaller) {
      count = chunks.includes(smaller) ? 2 : Math.max(count - 1, 2);
      items = smaller;
    } else if (count === items.length) {
      break;
    } else {
      count *= 2;
    }
    count = Math.min(count, items.length);
  }
  return items;
}
