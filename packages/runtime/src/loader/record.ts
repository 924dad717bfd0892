import { createImportMeta } from '@quipt/link/node';
import type { Interop, LinkedModule, ModuleHost, ModuleLink } from '@quipt/link';
import { createControls } from '../mocks/controls';
import { checkAttributes } from './attributes';
import type { Loader } from './loader';
import { splitId } from './locator';
import { Module } from './module';
import { createRequire, type Require } from './require';

/** One instance of a module. Most use little of what they are offered, so it is made on demand. */
export class ModuleRecord implements ModuleHost {
  readonly module: Module;
  link: ModuleLink | undefined;
  /** The query and fragment with which it was imported. */
  suffix = '';
  #require: Require | undefined;
  #jest: object | undefined;

  constructor(
    readonly loader: Loader,
    readonly filename: string,
    readonly parent?: ModuleRecord,
    readonly isMock = false,
  ) {
    this.module = new Module(this, new loader.realm.Object());
  }

  get exports(): unknown {
    return this.module.exports;
  }

  get realm(): ModuleHost['realm'] {
    return this.loader.realm;
  }

  get require(): Require {
    return (this.#require ??= createRequire(this));
  }

  get jest(): object {
    return (this.#jest ??= this.loader.options.jestFor(createControls(this)));
  }

  import(specifier: string, interop: Interop, attributes?: Record<string, unknown>): LinkedModule {
    const { loader, filename } = this;
    if (interop !== 'node') return loader.request(specifier, this, 'import');
    const id = attributes && loader.locator.find(specifier, filename, 'native');
    if (id) checkAttributes(splitId(id)[0], attributes);
    return loader.request(specifier, this, 'native');
  }

  importAsync(...request: Parameters<ModuleHost['import']>): LinkedModule | Promise<LinkedModule> {
    const [specifier, interop] = request;
    const { locator, options } = this.loader;
    const { prefetcher } = options.cache;
    if (!prefetcher.isEnabled || interop !== 'node') return this.import(...request);
    return prefetcher
      .fetchImport(specifier, this.filename, locator.forImport.conditions)
      .then(() => this.import(...request));
  }

  createMeta(): object {
    const { filename, loader } = this;
    const meta = createImportMeta(filename, (specifier) =>
      loader.locator.locate(specifier, filename, 'native'),
    );
    const url = filename.startsWith('data:') ? filename : String(meta.url) + this.suffix;
    return Object.assign(meta, {
      url,
      main: filename === loader.options.testPath,
      jest: this.jest,
    });
  }
}
