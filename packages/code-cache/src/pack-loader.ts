import { isAscii } from 'node:buffer';
import fs from 'node:fs';
import Module, { createRequire, isBuiltin } from 'node:module';
import { dirname, join, resolve as resolvePath } from 'node:path';
import { Script } from 'node:vm';
import { ABSENT, DiskView, Inputs, noteResolution, type Fact } from '@quipt/inputs';
import { fileKey } from './checked-file';
import { readPack, writePack, type PackedModule } from './pack';

// Taken once, because tests spy on `fs`.
const { readFileSync } = fs;

const HEAD = Buffer.from('(function (exports, require, module, __filename, __dirname) {\n');
const TAIL = Buffer.from('\n})');
/** A call of `import` outside a comment, as opposed to a method or a part of a pattern. */
const DYNAMIC_IMPORT = /^(?!\s*(?:\*|\/\/|\/\*)).*(?<![.\w$])import\s*\((?![)?]|[^()]*\) \{)/m;

/** Latin-1 is copied, where UTF-8 has to be decoded. */
const textOf = (bytes: Buffer): string => bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');

/** Changes to the sources of a tree of modules, which leave its files as they are. */
export interface SourcePatch {
  /** Differs whenever `apply` does, because the pack holds what that gave. */
  id: string;
  apply(path: string, source: string): string;
  /** What the modules see as `module.patch`. */
  value: unknown;
}

export interface CachingLoaderOptions {
  /** Where the pack is kept, if anywhere. Nobody else may be able to write there. */
  folder?: string;
  patch?: SourcePatch;
  /** The specifiers to follow. Node loads all others. The default is to follow every one. */
  only?: RegExp;
}

/** Runs a `require` out of the reach of a test's fakes. */
export type Shield = <T>(work: () => T) => T;

export interface PackLoaderOptions extends CachingLoaderOptions {
  shield: Shield;
  /** The packages that are depended on by exact version, so that it is no matter which copy is found. */
  pinned?: RegExp;
}

/**
 * Loads a tree of CommonJS modules as `require` would, but from one file that holds their sources,
 * resolutions and compiled code. The modules go into `require.cache`, so that whoever requires them
 * later gets the same instances.
 */
export class PackLoader {
  readonly #file: string | undefined;
  readonly #packed: Map<string, PackedModule>;
  readonly #view = new DiskView();
  readonly #resolutions: Fact[];
  readonly #newResolutions = new Inputs(this.#view);
  readonly #scripts = new Map<PackedModule, Script>();
  readonly #modules = new Map<string, Module>();
  readonly #nodeRequire: NodeJS.Require;
  #isStale = false;

  /** @param entry The real, absolute path of the first module. */
  constructor(
    private readonly entry: string,
    private readonly options: PackLoaderOptions,
  ) {
    const { folder, patch } = options;
    this.#file = folder && join(folder, `modules-${fileKey(entry + (patch?.id ?? ''))}`);
    const { modules, resolutions } = readPack(this.#file);
    const holds = Inputs.hold(resolutions, this.#view);
    if (!holds) for (const { dependencies } of modules.values()) dependencies.clear();
    this.#packed = modules;
    this.#resolutions = holds ? resolutions : [];
    this.#nodeRequire = createRequire(entry);
  }

  /** Gives the entry's exports. */
  load(): unknown {
    return this.#load(this.entry);
  }

  /** Writes the pack if it lacked anything. It gains every function that has run by now. */
  save(): void {
    if (!this.#isStale || !this.#file) return;
    this.#isStale = false;
    for (const [packed, script] of this.#scripts) packed.code = script.createCachedData();
    this.#newResolutions.add(this.#resolutions);
    writePack(this.#file, { modules: this.#packed, resolutions: this.#newResolutions.facts });
  }

  #load(path: string): unknown {
    const known = this.#modules.get(path) ?? this.#nodeRequire.cache[path];
    if (known) return known.exports;
    const packed = /\.c?js$/.test(path) ? this.#current(path) : undefined;
    const script = packed && this.#compile(path, packed);
    if (!packed || !script) return this.#nodeRequire(path);

    const module = Object.assign(new Module(path), { filename: path });
    if (this.options.patch) Object.assign(module, { patch: this.options.patch.value });
    this.#modules.set(path, (this.#nodeRequire.cache[path] = module));
    try {
      const run = script.runInThisContext() as (...args: unknown[]) => void;
      const require = this.#requireFor(path, packed.dependencies);
      run.call(module.exports, module.exports, require, module, path, dirname(path));
    } catch (error) {
      this.#modules.delete(path);
      delete this.#nodeRequire.cache[path];
      throw error;
    }
    module.loaded = true;
    return module.exports;
  }

  /** Gives nothing for a user of `import()`, which only Node's own loader can serve. */
  #current(path: string): PackedModule | undefined {
    const stamp = this.#stampOf(path);
    const packed = this.#packed.get(path);
    if (stamp !== '' && packed?.stamp === stamp) return packed;
    const text = readFileSync(path, 'utf8');
    if (DYNAMIC_IMPORT.test(text)) return undefined;
    const patched = this.options.patch?.apply(path, text) ?? text;
    const source = Buffer.concat([HEAD, Buffer.from(patched), TAIL]);
    if (!packed?.source.equals(source)) {
      return { stamp, dependencies: new Map(), source, code: Buffer.alloc(0) };
    }
    this.#isStale ||= stamp !== '';
    return Object.assign(packed, { stamp });
  }

  #stampOf(path: string): string {
    return this.#view.fact('stamp', path)[3];
  }

  /** Gives nothing for an ES module or a syntax error, which Node will load or explain. */
  #compile(filename: string, packed: PackedModule): Script | undefined {
    const cachedData = packed.code.length > 0 ? packed.code : undefined;
    try {
      const script = new Script(textOf(packed.source), { filename, lineOffset: -1, cachedData });
      if (!cachedData || script.cachedDataRejected) this.#isStale = true;
      this.#packed.set(filename, packed);
      this.#scripts.set(packed, script);
      return script;
    } catch {
      return undefined;
    }
  }

  #requireFor(parent: string, dependencies: Map<string, string>): (specifier: string) => unknown {
    let made: NodeJS.Require | undefined;
    const nodeRequire = (): NodeJS.Require => (made ??= createRequire(parent));
    const resolve = (specifier: string, options?: NodeJS.RequireResolveOptions): string =>
      nodeRequire().resolve(specifier, options);
    const require = (specifier: string): unknown => {
      if (isBuiltin(specifier)) return this.#nodeRequire(specifier);
      if (this.options.only?.test(specifier) === false) return nodeRequire()(specifier);
      let path = dependencies.get(specifier);
      if (!path || this.#stampOf(path) === ABSENT) {
        dependencies.set(specifier, (path = resolve(specifier)));
        const folder = dirname(parent);
        // Nothing can be found before a file that is named in full.
        if (path !== resolvePath(folder, specifier) && !this.options.pinned?.test(specifier)) {
          noteResolution(this.#newResolutions, specifier, folder, path);
        }
        this.#isStale = true;
      }
      return this.#load(path);
    };
    const { cache, extensions, main } = this.#nodeRequire;
    const shielded = (specifier: string) => this.options.shield(() => require(specifier));
    return Object.assign(shielded, { cache, extensions, main, resolve });
  }
}
