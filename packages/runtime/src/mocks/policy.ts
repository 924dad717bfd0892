import { sep } from 'node:path';
import type { ModuleCache } from '../cache/module-cache';
import { isCore } from '../loader/locator';

const isInPackage = (path: string): boolean => path.includes(`${sep}node_modules${sep}`);

/** Which modules a test file wants mocked. */
export class MockPolicy {
  automock: boolean;
  /** What `jest.mock` and `jest.unmock` have said, by module id. */
  readonly explicit = new Map<string, boolean>();
  /** The modules whose own dependencies are exempt from automocking. */
  readonly deeplyUnmocked: Set<string>;
  readonly #unmockedPaths: RegExp[];

  constructor({ config, unmockedPaths }: ModuleCache) {
    this.automock = config.automock ?? false;
    this.deeplyUnmocked = new Set(config.setupFiles?.filter(isInPackage));
    this.#unmockedPaths = unmockedPaths;
  }

  shouldMock(id: string, from: string): boolean {
    const explicit = this.explicit.get(id);
    if (explicit !== undefined) return explicit;
    if (!this.automock || isCore(id) || this.#isListed(id)) return false;

    // A package that is left alone needs the packages that it depends on.
    const isExempt =
      this.deeplyUnmocked.has(from) ||
      (isInPackage(from) &&
        isInPackage(id) &&
        (this.#isListed(from) || this.explicit.get(from) === false));
    if (isExempt) this.deeplyUnmocked.add(id);
    return !isExempt;
  }

  #isListed(path: string): boolean {
    return this.#unmockedPaths.some((pattern) => pattern.test(path));
  }
}
