import type { FileResult, ProjectConfig } from '@quipt/protocol';
import type { CoverageMap } from 'istanbul-lib-coverage';

/** Gathers what one coverage provider measures. */
export interface Collector {
  add(result: FileResult): void;
  /** Whether any test loaded this file. */
  has(path: string): boolean;
  /** Counts a file that no test loaded as wholly uncovered. */
  addUnloaded(path: string, config: ProjectConfig): Promise<void>;
  /** All counts together, at their places in the original sources. */
  finish(): Promise<CoverageMap>;
}

/**
 * Something per file and per layout. A file has several layouts when projects transform it
 * differently, and counts add up only within one.
 */
export class ByLayout<Value> {
  readonly #files = new Map<string, { layout: string; value: Value }[]>();

  has(path: string): boolean {
    return this.#files.has(path);
  }

  update(path: string, layout: string, combine: (known: Value | undefined) => Value): void {
    const variants = this.#files.get(path) ?? [];
    // Comparing long strings is cheaper than hashing each new copy for a map.
    const known = variants.find((variant) => variant.layout === layout);
    if (known) known.value = combine(known.value);
    else this.#files.set(path, [...variants, { layout, value: combine(undefined) }]);
  }

  *[Symbol.iterator](): Generator<{ path: string; layout: string; value: Value }> {
    for (const [path, variants] of this.#files) {
      for (const variant of variants) yield { path, ...variant };
    }
  }
}
