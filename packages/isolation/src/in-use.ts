// Patching a core module that nobody uses would mean loading it for nothing, so patches wait for use.

export interface UseWatcher {
  /** Hears once of each core module, before its user gets it. */
  module?(name: string): void;
  /** Hears of a test file's global, before anything is taken from it. */
  realm?(global: typeof globalThis): void;
}

/** What a core module or a global of Node's uses where we cannot hear it. */
const LEADS_TO = new Map(
  Object.entries({
    cluster: ['child_process', 'dgram', 'net'],
    http: ['net'],
    http2: ['net'],
    https: ['net'],
    'stream/web': ['zlib'],
    tls: ['net'],
  }),
);
const GLOBALS = new Map(
  Object.entries({
    CompressionStream: ['zlib'],
    crypto: ['crypto'],
    DecompressionStream: ['zlib'],
    File: ['buffer'],
    // Any of these loads undici, which keeps the `File` that it finds then.
    EventSource: ['buffer', 'net', 'zlib'],
    fetch: ['buffer', 'net', 'zlib'],
    FormData: ['buffer'],
    Headers: ['buffer'],
    MessageEvent: ['buffer'],
    Request: ['buffer'],
    Response: ['buffer'],
    WebSocket: ['buffer', 'net', 'zlib'],
  }),
);

const inUse = new Set(['fs', 'perf_hooks', 'process']);
const watchers = new Set<UseWatcher>();

/** Says that a core module is in use, by its name without `node:`. */
export function noteModuleUse(name: string): void {
  LEADS_TO.get(name)?.forEach(noteModuleUse);
  const [module = name] = name.split('/');
  if (inUse.has(module)) return;
  inUse.add(module);
  for (const watcher of watchers) watcher.module?.(module);
}

/** Says that one of Node's globals is in use. */
export function noteGlobalUse(name: string): void {
  GLOBALS.get(name)?.forEach(noteModuleUse);
}

/** For code that takes Node's globals where we cannot hear it, such as a custom environment. */
export function noteAllGlobals(): void {
  for (const name of GLOBALS.keys()) noteGlobalUse(name);
}

export function noteRealm(global: typeof globalThis): void {
  for (const watcher of watchers) watcher.realm?.(global);
}

/** Tells `watcher` of the modules in use now, and of all that comes later. Returns how to stop. */
export function watchUse(watcher: UseWatcher): () => void {
  const known = [...inUse];
  watchers.add(watcher);
  for (const name of known) watcher.module?.(name);
  return () => void watchers.delete(watcher);
}
