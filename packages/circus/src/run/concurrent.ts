/** Runs `task` for each item, with at most `limit` under way at once. */
export async function runConcurrently<Item>(
  items: Item[],
  limit: number,
  task: (item: Item) => Promise<void>,
): Promise<void> {
  const queue = items.values();
  const lane = async () => {
    for (const item of queue) await task(item);
  };
  const lanes = limit >= 1 ? Math.min(items.length, limit) : 1;
  await Promise.all(Array.from({ length: lanes }, lane));
}
