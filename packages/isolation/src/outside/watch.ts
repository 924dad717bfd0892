import { patch } from '../patch';
import { DOORS, doorsOf, type Door } from './doors';
import { wrap, type Around, type Callable } from './wrap';

/** Is asked once about each door. It hears the calls of those for which it has an answer. */
export type Watcher = (door: Door) => Around | undefined;

/** One door, which is patched for as long as somebody watches it. */
class Tap {
  readonly #arounds = new Map<Watcher, Around>();
  #unpatch: (() => void) | undefined;

  constructor(
    private readonly door: Door,
    private readonly holder: object,
  ) {}

  offerTo(watcher: Watcher): void {
    const around = watcher(this.door);
    if (!around) return;
    this.#arounds.set(watcher, around);
    if (this.#unpatch) return;
    const original = Reflect.get(this.holder, this.door.name) as Callable;
    const value = wrap(original, (args, proceed) => this.#call(args, proceed));
    this.#unpatch = patch(this.holder, this.door.name, { value, writable: true });
  }

  withdrawFrom(watcher: Watcher): void {
    if (!this.#arounds.delete(watcher) || this.#arounds.size > 0) return;
    this.#unpatch?.();
    this.#unpatch = undefined;
  }

  #call(args: unknown[], proceed: (args: unknown[]) => unknown): unknown {
    let call = proceed;
    for (const around of this.#arounds.values()) {
      const inner = call;
      call = (given) => around(given, inner);
    }
    return call(args);
  }
}

const watchers = new Set<Watcher>();
/** The core modules that are in use. Their doors are listed only once somebody watches. */
const opened = new Map<string, Tap[] | undefined>([
  ['fs', undefined],
  ['process', undefined],
]);

let loadedUnwatched = new Set<string>();

/** Whether Node loaded a module before the present watch began, so that what it took is not heard. */
export const mayHoldUnwatchedDoors = (path: string): boolean => loadedUnwatched.has(path);

function tapsOf(module: string): Tap[] {
  const taps = opened.get(module) ?? doorsOf(module).map((each) => new Tap(...each));
  opened.set(module, taps);
  return taps;
}

/** Says that a core module is in use. Watching one that is not would mean loading it for nothing. */
export function openDoors(name: string): void {
  const [module = name] = name.split('/');
  if (opened.has(module) || !Object.hasOwn(DOORS, module)) return;
  opened.set(module, undefined);
  for (const watcher of watchers) for (const tap of tapsOf(module)) tap.offerTo(watcher);
}

/** For code whose use of core modules we do not hear of, such as an ES module that Node loads. */
export function openAllDoors(): void {
  for (const module of Object.keys(DOORS)) openDoors(module);
}

/**
 * Watches Node's own functions in place, so that spies work as ever and nobody's `require` gets
 * around it. Start between files, when no test's spy is in the way. Whoever took a function earlier
 * is not heard; Quipt's later calls are, and `isOwnWork` tells them from a test's. Returns how to stop.
 */
export function watchOutside(watcher: Watcher): () => void {
  const allTaps = (): Tap[] => [...opened.keys()].flatMap(tapsOf);
  const taps = allTaps();
  if (watchers.size === 0) loadedUnwatched = new Set(Object.keys(require.cache));
  watchers.add(watcher);
  for (const tap of taps) tap.offerTo(watcher);
  return () => {
    watchers.delete(watcher);
    for (const tap of allTaps()) tap.withdrawFrom(watcher);
  };
}
