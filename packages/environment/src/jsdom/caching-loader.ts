import fs from 'node:fs';
import Module, { createRequire, isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { Script } from 'node:vm';
import { readText } from '@quipt/text-file';
import { codeCachePath, readCodeCache, writeCodeCache, type CachedModule } from './code-cache';

// Taken once, because tests spy on `fs`.
const { statSync } = fs;

const WRAPPER_START = '(function (exports, require, module, __filename, __dirname) {\n';

interface Compiled {
  cached: CachedModule;
  script: Script;
}

/**
 * Loads a large CommonJS package as `require` would, but from one cache file that holds its
 * sources, resolutions and compiled code. The modules go into `require.cache`, so that whoever
 * requires the package later gets the same instance.
 */
export class CachingLoader {
  readonly #cachePath: string;
  readonly #stored: Map<string, CachedModule>;
  readonly #compiled = new Map<string, Compiled>();
  readonly #modules = new Map<string, Module>();
  readonly #nodeRequire: NodeJS.Require;
  #isStale = false;

  constructor(entry: string, cacheDirectory: string) {
    this.#cachePath = codeCachePath(cacheDirectory, entry);
    this.#stored = readCodeCache(this.#cachePath);
    this.#nodeRequire = createRequire(entry);
  }

  /** Gives the exports of the file at a real, absolute path. */
  load(path: string): unknown {
    const known = this.#modules.get(path) ?? this.#nodeRequire.cache[path];
    if (known) return known.exports;
    const compiled = /\.c?js$/.test(path) ? this.#compile(path) : undefined;
    if (!compiled) return this.#nodeRequire(path);

    const module = Object.assign(new Module(path), { filename: path });
    this.#modules.set(path, (this.#nodeRequire.cache[path] = module));
    try {
      const run = compiled.script.runInThisContext() as (...args: unknown[]) => void;
      const require = this.#requireFor(path, compiled.cached.dependencies);
      run.call(module.exports, module.exports, require, module, path, dirname(path));
    } catch (error) {
      this.#modules.delete(path);
      delete this.#nodeRequire.cache[path];
      throw error;
    }
    module.loaded = true;
    return module.exports;
  }

  /** Writes the cache if it lacked anything. It gains every function that has run by now. */
  save(): void {
    if (!this.#isStale) return;
    this.#isStale = false;
    const modules = new Map(this.#stored);
    for (const [path, { cached, script }] of this.#compiled) {
      modules.set(path, { ...cached, code: script.createCachedData() });
    }
    writeCodeCache(this.#cachePath, modules);
  }

  /** Gives undefined for what Node had better load itself: ES modules, and users of `import()`. */
  #compile(path: string): Compiled | undefined {
    const { mtimeMs, ctimeMs, size } = statSync(path);
    const stamp = `${mtimeMs} ${ctimeMs} ${size}`;
    let cached = this.#stored.get(path);
    if (cached?.stamp !== stamp) {
      const text = readText(path);
      if (/^[^*/\n]*\bimport\s*\(/m.test(text)) return undefined;
      cached = { stamp, source: `${WRAPPER_START}${text}\n})`, dependencies: new Map() };
    }

    let script: Script;
    try {
      script = new Script(cached.source, {
        filename: path,
        lineOffset: -1,
        cachedData: cached.code,
      });
    } catch {
      return undefined;
    }
    if (!cached.code || script.cachedDataRejected) this.#isStale = true;
    const compiled = { cached, script };
    this.#compiled.set(path, compiled);
    return compiled;
  }

  #requireFor(parent: string, dependencies: Map<string, string>): (specifier: string) => unknown {
    const resolve = (specifier: string) => createRequire(parent).resolve(specifier);
    const require = (specifier: string): unknown => {
      if (isBuiltin(specifier)) return this.#nodeRequire(specifier);
      let path = dependencies.get(specifier);
      if (!path || !(this.#modules.has(path) || statSync(path, { throwIfNoEntry: false }))) {
        dependencies.set(specifier, (path = resolve(specifier)));
        this.#isStale = true;
      }
      return this.load(path);
    };
    return Object.assign(require, { resolve, cache: this.#nodeRequire.cache });
  }
}
