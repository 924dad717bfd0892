import { dirname } from 'node:path';
import type { ModuleRecord } from './record';
import type { Require } from './require';

/** What a module's code sees as `module`. */
export class Module {
  id: string;
  filename: string;
  exports: unknown;
  loaded = false;
  children: Module[] = [];
  readonly #record: ModuleRecord;

  static {
    // As in Jest. Require hooks take any other constructor for Node's `Module`, and patch it.
    Object.defineProperty(this.prototype, 'constructor', { value: Object });
  }

  constructor(record: ModuleRecord, exports: unknown) {
    this.id = record.filename;
    this.filename = record.filename;
    this.exports = exports;
    this.#record = record;
  }

  get path(): string {
    return dirname(this.#record.filename);
  }

  get parent(): Module | null {
    return this.#record.parent?.module ?? null;
  }

  get paths(): string[] {
    const { loader, filename } = this.#record;
    return this.#keep('paths', loader.options.cache.resolver.lookupPaths(filename));
  }

  get require(): Require {
    return this.#record.require;
  }

  get main(): Module | null {
    return this.#record.loader.main;
  }

  get isPreloading(): boolean {
    return false;
  }

  // Packages assign to these, as they can in Node.
  set path(value: string) {
    this.#keep('path', value);
  }

  set parent(value: Module | null) {
    this.#keep('parent', value);
  }

  set paths(value: string[]) {
    this.#keep('paths', value);
  }

  set require(value: Require) {
    this.#keep('require', value);
  }

  #keep<Value>(key: string, value: Value): Value {
    Object.defineProperty(this, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
    return value;
  }
}
