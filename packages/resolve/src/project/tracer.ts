import { basename, dirname, join, sep } from 'node:path';
import { Disk, type Package } from '../lookup/disk';
import type { ResolverConfig } from './config';
import { importCustomResolver, type CustomResolver } from './custom-resolver';
import { Resolver } from './resolver';

/** Where a specifier leads, and what of the project's own had a say in that. */
export interface Trace {
  /** Without any query. Missing if there is no such module. */
  file?: string;
  /** The real paths that were tried in vain. */
  absent: string[];
  /** The manifests that were consulted. */
  packages: Package[];
  /** One of them could not be read. */
  isBroken?: boolean;
}

const isInstalled = (path: string): boolean => (path + sep).includes(`${sep}node_modules${sep}`);

class TracedDisk extends Disk {
  trace: Trace = { absent: [], packages: [] };

  override file(path: string): string | undefined {
    return super.file(path) ?? this.#missed(path);
  }

  override directory(path: string): string | undefined {
    return super.directory(path) ?? this.#missed(path);
  }

  override packageAt(dir: string): Package | undefined {
    return this.#consulted(super.packageAt(dir));
  }

  override scopeOf(dir: string): Package | undefined {
    return this.#consulted(super.scopeOf(dir));
  }

  #missed(path: string): undefined {
    const real = this.#real(path);
    if (!isInstalled(real)) this.trace.absent.push(real);
  }

  #consulted(found: Package | undefined): Package | undefined {
    const dir = found && super.directory(found.dir);
    if (found && dir && !isInstalled(dir)) this.trace.packages.push({ ...found, dir });
    return found;
  }

  #real(path: string): string {
    const parent = dirname(path);
    if (parent === path) return path;
    return join(super.directory(parent) ?? this.#real(parent), basename(path));
  }
}

/** Resolves as a project's resolver does, and tells how. It never throws for a specifier. */
export class Tracer {
  readonly #disk = new TracedDisk();
  readonly #resolver: Resolver;
  readonly #traces = new Map<string, Trace>();

  private constructor(config: ResolverConfig, custom: CustomResolver | undefined) {
    this.#resolver = new Resolver(config, custom, this.#disk);
  }

  static async create(config: ResolverConfig): Promise<Tracer> {
    return new Tracer(config, await importCustomResolver(config));
  }

  trace(specifier: string, fromFile: string, conditions: readonly string[]): Trace {
    // The resolver remembers by the same key, so it answers each question by looking.
    const key = `${conditions.join()}\0${dirname(fromFile)}\0${specifier}`;
    let trace = this.#traces.get(key);
    if (trace) return trace;
    this.#traces.set(key, (this.#disk.trace = trace = { absent: [], packages: [] }));
    try {
      const id = this.#resolver.tryResolve(specifier, fromFile, { conditions });
      const query = /(?<!^)[?#].*/.exec(specifier)?.[0];
      const hasQuery = id && query && id.endsWith(query) && !this.#disk.file(id);
      trace.file = hasQuery ? id.slice(0, -query.length) : id;
    } catch {
      trace.isBroken = true;
    }
    return trace;
  }

  clear(): void {
    this.#traces.clear();
    this.#resolver.clearCache();
  }
}
