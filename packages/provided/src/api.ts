import { pack } from './pack';

/** Extend it in `declare module 'quipt'` to give each key its type. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Users add its members.
export interface ProvidedContext {}

/** Until a key is declared, any will do. */
type Provided = keyof ProvidedContext extends never ? Record<string, unknown> : ProvidedContext;

/** On the global object, since `globalSetup` may load another copy of this package than the host's. */
const RECEIVER = Symbol.for('quipt.provided');
const shared = globalThis as { [RECEIVER]?: Map<string, string> };

/** In `globalSetup`, makes a copy of a value for tests to `inject`. */
export function provide<Key extends Extract<keyof Provided, string>>(
  key: Key,
  value: Provided[Key],
): void {
  const receiver = shared[RECEIVER];
  if (!receiver) throw new Error('provide() works only while Quipt runs a globalSetup.');
  if (typeof key !== 'string') throw new TypeError('provide() takes a string as its key.');
  try {
    receiver.set(key, pack(structuredClone(value)));
  } catch (error) {
    throw new TypeError(
      `The value for provide(${JSON.stringify(key)}) cannot be copied to tests: ${(error as Error).message}\n` +
        'Provide data, such as an address, and not a function or a live object.',
    );
  }
}

/** In a test or a set-up file, gives this file's copy of what `globalSetup` provided. */
export function inject<Key extends Extract<keyof Provided, string>>(key: Key): Provided[Key] {
  // A test file gets its own, from `createInject`.
  throw new Error(`inject(${JSON.stringify(key)}) works only in a test file that Quipt runs.`);
}

/** What `work` provides, packed, by key. */
export async function collectProvided(work: () => unknown): Promise<Record<string, string>> {
  const receiver = (shared[RECEIVER] = new Map<string, string>());
  try {
    await work();
  } finally {
    delete shared[RECEIVER];
  }
  return Object.fromEntries(receiver);
}
