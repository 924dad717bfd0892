import { Loader } from './loader/loader';
import { createControls, type ModuleControls } from './mocks/controls';
import type { RuntimeOptions } from './options';

/** The modules of one test file: its own registry and mocks, in its own environment. */
export class Runtime {
  readonly #loader: Loader;

  constructor(options: RuntimeOptions) {
    this.#loader = new Loader(options);
  }

  /**
   * Runs a file, never a mock of it, and gives its exports. Await the result: it is a promise if
   * the file's imports have top-level `await`, or may need an asynchronous transformer or resolver.
   */
  load(path: string): unknown {
    return this.#loader.loadEntry(path);
  }

  /** The module methods of the `jest` object, for specifiers relative to `path`. */
  controlsFor(path: string): ModuleControls {
    return createControls(this.#loader.recordFor(path));
  }

  /** Forgets every module and mock instance. What is to be mocked, and how, stays. */
  resetModules(): void {
    this.#loader.resetModules();
  }

  /** Every file that has run, even if the registry was reset since. */
  loadedFiles(): Iterable<string> {
    return this.#loader.evaluator.loadedFiles;
  }

  /** Drops the modules, and undoes what they did to Node's core modules. */
  teardown(): void {
    this.#loader.teardown();
  }
}
