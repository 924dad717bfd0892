import { noteAllGlobals, noteModuleUse, watchUse } from '../in-use';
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
    const value = wrap(original, (args, proceed, self) => this.#call(args, proceed, self));
    this.#unpatch = patch(this.holder, this.door.name, { value, writable: true });
  }

  withdrawFrom(watcher: Watcher): void {
    if (!this.#arounds.delete(watcher) || this.#arounds.size > 0) return;
    this.#unpatch?.();
    this.#unpatch = undefined;
  }

  #call(args: unknown[], proceed: (args: unknown[]) => unknown, self: unknown): unknown {
    let call = proceed;
    for (const around of this.#arounds.values()) {
      const inner = call;
      call = (given) => around(given, inner, self);
    }
    return call(args);
  }
}

/** By core module. Its doors are listed only once somebody watches. */
const taps = new Map<string, Tap[]>();

let watchers = 0;
let loadedUnwatched = new Set<string>();

/** Whether Node loaded a module before the present watch began, so that what it took is not heard. */
export const mayHoldUnwatchedDoors = (path: string): boolean => loadedUnwatched.has(path);

function tapsOf(module: string): Tap[] {
  const found = taps.get(module) ?? doorsOf(module).map((each) => new Tap(...each));
  taps.set(module, found);
  return found;
}

/** Says that a core module is in use, so that its doors are watched. */
export const openDoors = noteModuleUse;

/** For code whose use of core modules we do not hear of, such as an ES module that Node loads. */
export function openAllDoors(): void {
  for (const module of Object.keys(DOORS)) noteModuleUse(module);
  noteAllGlobals();
}

/**
 * Watches Node's own functions in place, so that spies work as ever and nobody's `require` gets
 * around it. Start between files, when no test's spy is in the way. Whoever took a function earlier
 * is not heard; Quipt's later calls are, and `isOwnWork` tells them from a test's. Returns how to stop.
 */
export function watchOutside(watcher: Watcher): () => void {
  if (watchers++ === 0) loadedUnwatched = new Set(Object.keys(require.cache));
  const stop = watchUse({ module: (name) => tapsOf(name).forEach((tap) => tap.offerTo(watcher)) });
  return () => {
    watchers--;
    stop();
    for (const tap of [...taps.values()].flat()) tap.withdrawFrom(watcher);
  };
}
