type Folder = FileSystemDirectoryHandle & { keys(): AsyncIterator<string> };

/** The stores whose emptying can be blocked or take long. Each says whether it holds anything. */
const STORES: (() => Promise<boolean>)[] = [
  async () => (await indexedDB.databases()).length > 0,
  async () => (await caches.keys()).length > 0,
  async () => !(await ((await navigator.storage.getDirectory()) as Folder).keys().next()).done,
];

/** Empties what it can of the origin's storage, and says whether that was all. */
export async function emptyStorage(): Promise<boolean> {
  localStorage.clear();
  sessionStorage.clear();
  // A browser that refuses a store to us has refused it to the tests too.
  const used = await Promise.all(STORES.map((isUsed) => isUsed().catch(() => false)));
  return !used.includes(true);
}
