import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { asOwnWork } from '@quipt/isolation/internal';
import type { ResolveOptions } from '@quipt/resolve';
import { exportConditions } from '@quipt/resolve/internal';
import type { RuntimeOptions } from '../options';

/**
 * How a module is asked for. `import` is one that Jest would have compiled to `require`, so it
 * follows the same export conditions; `native` is one from a real ES module.
 */
export type Manner = 'require' | 'import' | 'native';

export const isCore = (id: string): boolean => id.startsWith('node:');

/** The id of a module that does not exist, under which it can still be mocked. */
export const virtualId = (specifier: string, from: string): string =>
  specifier.startsWith('.') ? resolve(dirname(from), specifier) : specifier;

/** Separates a file's path, which may itself hold `?` or `#`, from the query or fragment after it. */
export function splitId(id: string): [path: string, suffix: string] {
  if (!/[?#]/.test(id) || id.startsWith('data:') || existsSync(id)) return [id, ''];
  const marks = Array.from(id.matchAll(/[?#]/g), ({ index }) => index);
  const end = marks.findLast((index) => existsSync(id.slice(0, index))) ?? id.length;
  return [id.slice(0, end), id.slice(end)];
}

/** Turns specifiers into module ids: a real path, a `node:` name or a `data:` URL. */
export class Locator {
  readonly forRequire: ResolveOptions;
  readonly forImport: ResolveOptions;
  readonly #options: RuntimeOptions;

  constructor(options: RuntimeOptions) {
    const own = options.environment.exportConditions?.() ?? [];
    this.forRequire = { conditions: exportConditions('require', own, options.cache.config) };
    this.forImport = { conditions: exportConditions('import', own, options.cache.config) };
    this.#options = options;
  }

  find(specifier: string, from: string, manner: Manner): string | undefined {
    const id = this.resolve(
      specifier,
      from,
      manner === 'native' ? this.forImport : this.forRequire,
    );
    return id ?? (manner === 'require' ? undefined : this.#findUrl(specifier, from));
  }

  /** Every look-up of a file's goes through here, so that its observer hears of all. */
  resolve(specifier: string, from: string, options: ResolveOptions): string | undefined {
    const { cache, observer } = this.#options;
    const { conditions, paths } = options;
    let id = paths ? undefined : cache.prefetcher.resolved(specifier, from, conditions);
    try {
      id ??= cache.resolver.tryResolve(specifier, from, options);
    } catch (error) {
      observer?.failedToResolve?.(specifier);
      throw error;
    }
    observer?.resolved?.(specifier, from, conditions, id, paths);
    return id;
  }

  /** Like {@link find}, but throws the resolver's error. */
  locate(specifier: string, from: string, manner: Manner): string {
    const options = manner === 'native' ? this.forImport : this.forRequire;
    return (
      this.find(specifier, from, manner) ??
      asOwnWork(() => this.#options.cache.resolver.resolve(specifier, from, options))
    );
  }

  /** An import's specifier is a URL. Each query or fragment makes another instance. */
  #findUrl(specifier: string, from: string): string | undefined {
    if (specifier.startsWith('data:')) return specifier;
    if (!/^file:|^\.{0,2}\/.*%/.test(specifier)) return undefined;
    const url = new URL(specifier, pathToFileURL(from));
    const file = fileURLToPath(url);
    const path = this.find(file, from, 'require');
    return path && path + url.search + url.hash;
  }
}
