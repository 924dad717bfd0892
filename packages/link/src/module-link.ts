import type { Interop } from './interop';
import { forward, forwardAll, lookAhead } from './barrel';
import { deferred, isObject, namespaceOver, keepAsTable, tagAsModule } from './namespace';
import { Progress } from './progress';
import type { ModuleKind } from './wrapper';

/** A module as its importers see it. */
export interface LinkedModule {
  readonly exports: unknown;
  readonly link?: ModuleLink | undefined;
  /** A mock says by `__esModule` whether it stands for an ES module, whoever imports it. */
  readonly isMock?: boolean;
  /** Whether `exports` is the namespace of an ES module that Node itself has loaded. */
  readonly isNamespace?: boolean;
}

/** What a module registry provides to one module's link. */
export interface ModuleHost extends LinkedModule {
  readonly realm: {
    readonly Object: ObjectConstructor;
    readonly Promise: PromiseConstructor;
    /** The namespace made for each CommonJS module's exports. */
    readonly namespaces: { [Key in Interop]?: WeakMap<object, object> };
  };
  /** Starts the module, if need be, and returns without waiting for any top-level `await`. */
  import(specifier: string, interop: Interop, attributes?: Attributes): LinkedModule;
  importAsync(...request: Parameters<ModuleHost['import']>): LinkedModule | Promise<LinkedModule>;
  createMeta(): object;
}

type Attributes = Record<string, unknown>;
type Exports = Record<string, unknown>;
type View = 'exportsOf' | 'defaultOf' | 'namespaceOf';

const { defineProperty, hasOwn } = Object;
const ES_MODULE_MARK = { value: true };

/** One module's tie to its registry. Apart from `evaluate`, the methods are for lowered code. */
export class ModuleLink {
  /** Set by lowered code, to make its imports usable before their statements have run. */
  onCycle: (() => void) | undefined;

  readonly #host: ModuleHost;
  readonly #progress = new Progress();
  #exports: Exports | undefined;
  #meta: object | undefined;
  #endLookAhead: (() => void) | undefined;
  /** Whether `export *` may yet add names, as it can in a cycle. */
  #mayGrow = false;
  /** The modules that took this one's names with `export *` while it could still grow. */
  #followers: ModuleLink[] | undefined;

  constructor(host: ModuleHost) {
    this.#host = host;
  }

  /** Runs a wrapped module as far as it can go without waiting. */
  evaluate(kind: ModuleKind, body: (...args: never[]) => unknown, args: unknown[]): void {
    const start = (): unknown => Reflect.apply(body, this.#host.exports, args);
    this.#progress.run(kind, start, () => this.#share());
    this.onCycle = undefined;
    this.#endLookAhead?.();
  }

  /** Settles when a module that had to wait has run to its end. Unset if there is no need to wait. */
  get evaluation(): Promise<void> | undefined {
    return this.#progress.completion;
  }

  /** To be called whenever the module is asked for again. */
  revisit(): void {
    const { onCycle } = this;
    this.onCycle = undefined;
    onCycle?.();
  }

  declare(interop?: Interop): Exports {
    this.#exports = this.#host.exports as Exports;
    keepAsTable(this.#exports);
    if (interop === 'node') tagAsModule(this.#exports);
    return defineProperty(this.#exports, '__esModule', ES_MODULE_MARK);
  }

  import(specifier: string, interop: Interop, attributes?: Attributes): LinkedModule {
    const module = this.#progress.whileActive(() =>
      this.#host.import(specifier, interop, attributes),
    );
    if (module.link) this.#progress.dependOn(module.link.#progress);
    return module;
  }

  get isBlocked(): boolean {
    return this.#progress.isBlocked;
  }

  unblocked(): Promise<unknown> {
    return this.#progress.unblocked();
  }

  importer(
    interop: Interop,
  ): (specifier: unknown, options?: { with?: Attributes }) => Promise<unknown> {
    const finish = (module: LinkedModule) =>
      module.link?.evaluation?.then(() => this.namespaceOf(module, interop)) ??
      this.namespaceOf(module, interop);
    const load = (specifier: string, attributes?: Attributes) => {
      const module = this.#host.importAsync(specifier, interop, attributes);
      return module instanceof Promise ? module.then(finish) : finish(module);
    };
    // It settles in one microtask, as Babel's and tsc's output does, for the tests that count them.
    return (specifier, options) =>
      new this.#host.realm.Promise<string>((resolve) => resolve(String(specifier))).then((text) =>
        load(text, options?.with),
      );
  }

  get meta(): object {
    return (this.#meta ??= this.#host.createMeta());
  }

  exportsOf(module: LinkedModule): unknown {
    return module.exports;
  }

  defaultOf(module: LinkedModule, interop: Interop): unknown {
    return this.#isNamespace(module, interop) ? module.exports : { default: module.exports };
  }

  namespaceOf(module: LinkedModule, interop: Interop): unknown {
    const { exports } = module;
    if (this.#isNamespace(module, interop)) return exports;
    const { namespaces, Object } = this.#host.realm;
    const known = (namespaces[interop] ??= new WeakMap());
    let namespace = isObject(exports) ? known.get(exports) : undefined;
    namespace ??= namespaceOver(
      exports,
      interop === 'node' ? tagAsModule(new Object()) : new Object(),
    );
    if (isObject(exports)) known.set(exports, namespace);
    return namespace;
  }

  /** A view of a module that this one has not got to importing yet. Using it imports it. */
  early(specifier: string, view: View, interop: Interop): object {
    return deferred(() => this[view](this.#host.import(specifier, interop), interop));
  }

  /** Node's check that an ES module has the names which are imported from it. */
  expectExports({ link, isMock }: LinkedModule, specifier: string, ...names: string[]): void {
    if (!link || isMock || link.#progress.isActive || link.#mayGrow) return;
    const exports = link.#exports;
    const missing = exports && names.find((name) => !hasOwn(exports, name));
    if (missing === undefined) return;
    throw new SyntaxError(
      `The requested module '${specifier}' does not provide an export named '${missing}'`,
    );
  }

  forward(exports: Exports, name: string, get: () => unknown): void {
    forward(exports, name, get);
  }

  /** Like {@link early}, for the sources of a real ES module's `export *`. */
  earlyStars(...specifiers: string[]): void {
    const sources = specifiers.map((each) => () => this.#host.import(each, 'node').exports);
    if (this.#exports) this.#endLookAhead = lookAhead(this.#exports, sources);
  }

  exportAll({ exports, link }: LinkedModule): void {
    if (link && (link.#progress.isActive || link.#mayGrow || link.evaluation)) {
      this.#mayGrow = true;
      (link.#followers ??= []).push(this);
    }
    if (isObject(exports)) this.#takeNames(exports);
  }

  nameDefault(declared: object): void {
    defineProperty(declared, 'name', { value: 'default' });
  }

  /** Gives its first argument. The others are there to be evaluated after it. */
  first(value: unknown): unknown {
    return value;
  }

  remove(object: object, key: PropertyKey): boolean {
    return Reflect.deleteProperty(object, key);
  }

  readOnly(name: string): never {
    throw new TypeError(`"${name}" is read-only.`);
  }

  #isNamespace({ exports, link, isMock, isNamespace }: LinkedModule, interop: Interop): boolean {
    if (interop === 'none' || isNamespace) return true;
    if (interop === 'node' && !isMock) return link !== undefined && link.#exports !== undefined;
    return isObject(exports) && Boolean(exports.__esModule);
  }

  #takeNames(source: Exports): void {
    if (forwardAll(this.#exports ?? this.declare(), source)) this.#share();
  }

  #share(): void {
    if (!this.#followers || !this.#exports) return;
    for (const follower of this.#followers) follower.#takeNames(this.#exports);
  }
}
