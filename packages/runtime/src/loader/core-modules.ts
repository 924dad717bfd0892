import { isBuiltin } from 'node:module';
import { isAbsolute, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { loadCoreModule, SharedObjects } from '@quipt/isolation/internal';
import type { LinkedModule } from '@quipt/link';
import type { Loader } from './loader';

type NodeModule = typeof import('node:module');

function pathOf(location: unknown): string {
  const text = String(location);
  const path = text.startsWith('file:') ? fileURLToPath(text) : text;
  if (isAbsolute(path)) return path.endsWith(sep) ? `${path}index.js` : path;
  const error = new TypeError(
    "The argument 'filename' must be a file URL object, file URL string, or absolute path string. " +
      `Received ${inspect(location)}`,
  );
  throw Object.assign(error, { code: 'ERR_INVALID_ARG_VALUE' });
}

/** A `node:module` whose `createRequire` leads back into the test's registry. */
function sandboxModule(loader: Loader, real: NodeModule): unknown {
  class Module extends real {}
  const statics = {
    ...(real as object),
    Module,
    createRequire: (location: unknown) => loader.recordFor(pathOf(location)).require,
    // Imports of core modules read through to them, so there is nothing to bring up to date.
    syncBuiltinESMExports() {},
  };
  for (const [key, value] of Object.entries(statics)) {
    Reflect.defineProperty(Module, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  }
  return Module;
}

/** Node's own modules, as one test file sees them. */
export class CoreModules {
  readonly #loader: Loader;
  readonly #used = new Map<string, LinkedModule>();
  readonly #shared = new SharedObjects();

  constructor(loader: Loader) {
    this.#loader = loader;
    const own = Reflect.get(loader.options.environment.global, 'process') as object | undefined;
    if (own && own !== process && 'getBuiltinModule' in own) {
      own.getBuiltinModule = (name: string) =>
        isBuiltin(name)
          ? this.get(name.startsWith('node:') ? name : `node:${name}`).exports
          : undefined;
    }
  }

  get(id: string): LinkedModule {
    const { environment, observer } = this.#loader.options;
    const name = id.slice('node:'.length);
    if (name === 'process')
      return { exports: Reflect.get(environment.global, 'process') ?? process };
    let module = this.#used.get(name);
    if (!module) {
      const real = loadCoreModule(name);
      this.#shared.watch(real);
      const exports = name === 'module' ? sandboxModule(this.#loader, real as NodeModule) : real;
      module = { exports: observer?.coreModule?.(name, exports) ?? exports };
      this.#used.set(name, module);
    }
    return module;
  }

  /** Undoes any patches. Only the modules that the file has asked for can have been reached. */
  restore(): void {
    this.#shared.restore();
    this.#used.clear();
  }
}
