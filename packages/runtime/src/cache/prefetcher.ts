import { isAbsolute } from 'node:path';
import vm from 'node:vm';
import type { DiskView } from '@quipt/inputs';
import { awaitOwnWork } from '@quipt/isolation/internal';
import type { Resolver } from '@quipt/resolve';
import { requestsOf } from '@quipt/link';
import type { Transformer } from '@quipt/project-transformer';

/** Whether Node was started with `--experimental-vm-modules`. */
export const IS_ESM_MODE = 'SourceTextModule' in vm;

const keyOf = (specifier: string, from: string, conditions: readonly string[]) =>
  `${conditions.join()}\0${from}\0${specifier}`;

/**
 * In Jest's ESM mode, a transformer or resolver may be asynchronous only. Our imports are
 * synchronous, so there a graph is transformed and resolved before any of it runs.
 */
export class Prefetcher {
  readonly isEnabled = IS_ESM_MODE;

  readonly #resolver: Resolver;
  readonly #transformer: Transformer;
  readonly #resolved = new Map<string, string>();
  readonly #graphs = new Set<string>();
  readonly #view: DiskView | undefined;
  #renewals: number | undefined;

  constructor(resolver: Resolver, transformer: Transformer, view?: DiskView) {
    this.#view = view;
    this.#resolver = resolver;
    this.#transformer = transformer;
  }

  /** Where an import that has been prefetched leads. */
  resolved(specifier: string, from: string, conditions: readonly string[]): string | undefined {
    return this.isEnabled ? this.#resolved.get(keyOf(specifier, from, conditions)) : undefined;
  }

  async fetchImport(
    specifier: string,
    from: string,
    conditions: readonly string[],
    seen?: Set<string>,
  ): Promise<void> {
    try {
      const path = await awaitOwnWork(this.#resolver.resolveAsync(specifier, from, { conditions }));
      this.#resolved.set(keyOf(specifier, from, conditions), path);
      await this.fetchFile(path, conditions, seen).catch(() => undefined);
    } catch {
      this.#resolved.delete(keyOf(specifier, from, conditions));
      // A mock may yet stand in. If none does, loading the module fails, with the importer's stack.
    }
  }

  async fetchFile(path: string, conditions: readonly string[], seen?: Set<string>): Promise<void> {
    const key = keyOf('', path, conditions);
    if (this.#renewals !== this.#view?.renewals) this.#graphs.clear();
    this.#renewals = this.#view?.renewals;
    if (!isAbsolute(path) || /\.(?:json|node|wasm)$/.test(path)) return;
    if (this.#graphs.has(key) || seen?.has(key)) return;
    const walk = (seen ?? new Set<string>()).add(key);
    const { code } = await awaitOwnWork(this.#transformer.transformAsync(path));
    for (const { specifier, interop } of requestsOf(code)) {
      if (interop === 'node') await this.fetchImport(specifier, path, conditions, walk);
    }
    // Only now is each graph whole. Another import() may be going through the same files.
    if (!seen) for (const each of walk) this.#graphs.add(each);
  }

  clear(): void {
    this.#resolved.clear();
    this.#graphs.clear();
  }
}
