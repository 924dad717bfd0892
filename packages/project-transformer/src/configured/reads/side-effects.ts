// A transformer that is not loaded has no effect on the worker. One that has any must always load.
import Module from 'node:module';
import { extname } from 'node:path';
import { isOwnPatch } from '@quipt/isolation/internal';
import type { Call } from './call';

/** graceful-fs wraps the functions, and they do as before. Angular's compiler is found by `ng`. */
const HARMLESS = new Set(['chdir', 'close', 'closeSync', 'cwd', 'ng']);
const MODULE_EXTENSION = /^\.(?:[cm]?[jt]s|[jt]sx|json)$/;

/** Takes note of an object that tests or environments see too, before a module can change it. */
export function guardShared(call: Call, object: unknown): void {
  if (Object(object) !== object || call.shared.has(object as object)) return;
  call.shared.set(object as object, Object.getOwnPropertyDescriptors(object));
}

export function guardProcess(call: Call): void {
  for (const object of [globalThis, process, Module, require.extensions]) guardShared(call, object);
}

function patchedName(object: object, before: PropertyDescriptorMap): string | undefined {
  return Object.getOwnPropertyNames(object).find((name) => {
    const then = Object.hasOwn(before, name) ? before[name] : undefined;
    if (HARMLESS.has(name)) return false;
    if (!then) return !name.startsWith('_');
    // A getter of Node's replaces itself on first use, and other values are Node's own state.
    if (typeof then.value !== 'function') return false;
    const now: unknown = Reflect.get(object, name);
    // Ours come when a core module is first used, which may be by the transformer.
    return now !== then.value && !isOwnPatch(now);
  });
}

/** Call it once the transformer has returned. */
export function noteSideEffects(call: Call, cacheDirectory: string): void {
  if (call.purpose === 'compile') return;
  for (const [object, before] of call.shared) {
    const name = patchedName(object, before);
    if (name !== undefined) call.cannotFollow(`sets "${name}" on an object of Node's`);
  }
  // A test may import what it generated, so that has to be there as it was left.
  call.view.renew();
  for (const path of call.written) {
    if (MODULE_EXTENSION.test(extname(path)) && !path.startsWith(cacheDirectory)) {
      call.data.add([call.view.fact('file', path)]);
    }
  }
}
