import { createRequire } from 'node:module';
import { DiskView, Inputs } from '@quipt/inputs';

/** What one of the user's own modules was made from. */
export class Origin {
  readonly inputs = new Inputs();
  /** The user's own modules that it has imported so far. */
  readonly imported = new Set<NodeJS.Module>();
}

/** By the entries of Node's module cache, which every loader in the process shares. */
export const origins = new WeakMap<NodeJS.Module, Origin>();

/** The user's own among these modules, and all of the user's that they import. */
function withImported(modules: (NodeJS.Module | undefined)[]): Map<NodeJS.Module, Origin> {
  const found = new Map<NodeJS.Module, Origin>();
  function add(module: NodeJS.Module | undefined): void {
    const origin = module && origins.get(module);
    if (origin) found.set(module, origin);
  }
  modules.forEach(add);
  for (const { imported } of found.values()) imported.forEach(add);
  return found;
}

/** The user's own files that a module, which `loadHostModule` has loaded, has run so far. */
export function filesLoadedWith(path: string): string[] {
  const { cache } = createRequire(path);
  const first = cache[path] ?? cache[new Inputs().entry(path) ?? path];
  return Array.from(withImported([first]).keys(), ({ filename }) => filename);
}

/**
 * Lets `loadHostModule` run a module of the user's anew if it was edited, if one of its imports now
 * leads elsewhere, or if that is so for a module which it imports.
 */
export function forgetChanged(): void {
  const { cache } = createRequire(process.execPath);
  const loaded = withImported(Object.values(cache));
  const view = new DiskView();
  const stale = new Set<NodeJS.Module>();
  for (const [module, { inputs }] of loaded)
    if (!Inputs.hold(inputs.facts, view)) stale.add(module);
  for (const each of stale) {
    if (cache[each.filename] === each) delete cache[each.filename];
    for (const [module, { imported }] of loaded) if (imported.has(each)) stale.add(module);
  }
}
