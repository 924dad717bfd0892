import { Linker, type Rules } from './linker';
import type { Links } from './links';
import type { Sources } from './sources';

/** A file under one set of rules. Under others, its imports may lead elsewhere. */
export class Module {
  #links: Links | undefined;
  #imported: Module[] | undefined;

  constructor(
    readonly path: string,
    private readonly modules: Modules,
  ) {}

  get links(): Links {
    if (this.#links) return this.#links;
    const linker = new Linker(this.path, this.modules.rules);
    for (const each of this.modules.sources.of(this.path).imports) linker.add(each);
    return (this.#links = linker.links);
  }

  get imported(): Module[] {
    return (this.#imported ??= Array.from(this.links.imported, (path) => this.modules.at(path)));
  }

  get possible(): Module[] {
    return Array.from(this.links.possible, (path) => this.modules.at(path));
  }

  /** Its text has changed. */
  forget(): void {
    this.#links = this.#imported = undefined;
  }
}

/** The modules that share one set of rules, made as they are asked for. */
export class Modules {
  readonly #byPath = new Map<string, Module>();

  constructor(
    readonly sources: Sources,
    readonly rules: Rules,
  ) {}

  at(path: string): Module {
    let module = this.#byPath.get(path);
    if (!module) this.#byPath.set(path, (module = new Module(path, this)));
    return module;
  }

  forget(path: string): void {
    this.#byPath.get(path)?.forget();
  }
}

/** Every module that can be reached from `starts`, with those that import it. */
export function importersFrom(starts: Module[], byNameOnly: boolean): Map<Module, Module[]> {
  const importers = new Map<Module, Module[]>(starts.map((start) => [start, []]));
  for (const module of importers.keys()) {
    const { imported } = module;
    for (const child of byNameOnly ? imported : [...imported, ...module.possible]) {
      if (!importers.get(child)?.push(module)) importers.set(child, [module]);
    }
  }
  return importers;
}
