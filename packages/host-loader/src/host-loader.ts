import Module, { createRequire, isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Transformer } from '@quipt/builtin-transformer';
import { isScript, isTypeScript } from '@quipt/builtin-transformer/internal';
import { importFile } from '@quipt/code-cache';
import { noteResolution } from '@quipt/inputs';
import { withAliases, type Aliases } from '@quipt/isolation/internal';
import { runLowered } from '@quipt/link/node';
import { isPackaged } from '@quipt/path-patterns';
import { resolveFrom } from '@quipt/resolve';
import { isModuleToNode } from '@quipt/resolve/internal';
import { readText } from '@quipt/text-file';
import { Origin, origins } from './loaded';

const EXTENSIONS = ['.js', '.json', '.node', '.ts', '.tsx', '.mts', '.cts', '.mjs', '.cjs', '.jsx'];
const AS_IMPORT = ['import', 'node', 'default'];
const AS_REQUIRE = ['require', 'node', 'default'];

export interface LoadHooks {
  transformer: Pick<Transformer, 'transform'>;
  /** Hears where each import of the user's own files leads, before that is loaded. */
  onResolved?(specifier: string, from: string, path: string): void;
}

/** A module that has run. Its exports may have a `then`, so no promise gives them as they are. */
export interface Started {
  exports: unknown;
}

/** Runs the user's own files in this realm and in Node's module cache, and leaves packages to Node. */
export class HostLoader {
  private readonly evaluations = new Map<string, Promise<void> | undefined>();

  constructor(
    private readonly hooks: LoadHooks,
    private readonly aliases: Aliases,
  ) {}

  /** The exports of a file, once any top-level `await` is over. */
  async import(path: string): Promise<unknown> {
    return (await this.start(path)).exports;
  }

  /** Like {@link import}, but gives a promise only for a module that has to be waited for. */
  start(path: string): Started | Promise<Started> {
    const leaveToNode = (error: unknown): Promise<Started> => {
      if ((error as { code?: unknown } | null)?.code !== 'ERR_REQUIRE_ASYNC_MODULE') throw error;
      return importFile(path).then((exports) => ({ exports }));
    };
    try {
      const started = { exports: this.load(path) };
      return this.evaluations.get(path)?.then(() => started, leaveToNode) ?? started;
    } catch (error) {
      return leaveToNode(error);
    }
  }

  private load(path: string): unknown {
    const nodeRequire = createRequire(path);
    const cached = nodeRequire.cache[path];
    if (cached) return cached.exports;
    const origin = isPackaged(path) ? undefined : new Origin();
    origin?.inputs.file(path);
    if (!this.isOurs(path)) {
      const exports = withAliases(this.aliases, () => nodeRequire(path) as unknown);
      const loaded = nodeRequire.cache[path];
      if (loaded && origin) origins.set(loaded, origin);
      return exports;
    }

    const compiled = this.hooks.transformer.transform(path);
    const module = Object.assign(new Module(path), {
      filename: path,
      paths: nodeRequire.resolve.paths('-'),
    });
    nodeRequire.cache[path] = module;
    if (origin) origins.set(module, origin);
    try {
      const evaluation = runLowered(compiled, {
        filename: path,
        module,
        require: Object.assign((specifier: string) => this.require(specifier, module), nodeRequire),
        import: (specifier) => this.importFrom(specifier, module),
        // Each of Jest's packages has an entry for `import`.
        isNamespace: (specifier) => Object.hasOwn(this.aliases, specifier),
      });
      this.evaluations.set(path, evaluation);
    } catch (error) {
      delete nodeRequire.cache[path];
      throw error;
    }
    module.loaded = true;
    return module.exports;
  }

  /** Node's own ES module loader would not serve the aliases. */
  private isOurs(path: string): boolean {
    if (!isScript(path)) return false;
    if (!isPackaged(path) || isTypeScript(path)) return true;
    // Nor, when it is called by `require`, would it ask Yarn for the module's imports.
    if (process.versions.pnp && isModuleToNode(path)) return true;
    const names = Object.keys(this.aliases);
    return (
      names.length > 0 &&
      isModuleToNode(path) &&
      names.some((name) => readText(path).includes(name))
    );
  }

  private resolve(specifier: string, from: string, isImport: boolean): string {
    const name = specifier.startsWith('file:') ? fileURLToPath(specifier) : specifier;
    const find = (request: string, conditions: string[]) =>
      resolveFrom(request, dirname(from), { extensions: EXTENSIONS, conditions });
    const path =
      find(name, isImport ? AS_IMPORT : AS_REQUIRE) ??
      find(name, isImport ? AS_REQUIRE : AS_IMPORT) ??
      find(name.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'), AS_REQUIRE) ??
      // For its error, or for whatever a hook of the user's can find.
      createRequire(from).resolve(name);
    this.hooks.onResolved?.(name, from, path);
    return path;
  }

  /** Loads what a module imports, and notes that in its origin. */
  private follow<T>(
    specifier: string,
    from: NodeJS.Module,
    isImport: boolean,
    load: (path: string) => T,
  ): T {
    const path = this.resolve(specifier, from.filename, isImport);
    const origin = isPackaged(path) ? undefined : origins.get(from);
    if (!origin) return load(path);
    noteResolution(origin.inputs, specifier, dirname(from.filename), path, EXTENSIONS);
    const exports = load(path);
    const loaded = createRequire(path).cache[path];
    if (loaded) origin.imported.add(loaded);
    return exports;
  }

  private require(specifier: string, from: NodeJS.Module): unknown {
    if (Object.hasOwn(this.aliases, specifier)) return this.aliases[specifier]?.();
    if (isBuiltin(specifier)) return createRequire(from.filename)(specifier);
    return this.follow(specifier, from, isModuleToNode(from.filename), (path) => this.load(path));
  }

  private async importFrom(specifier: string, from: NodeJS.Module): Promise<unknown> {
    if (Object.hasOwn(this.aliases, specifier) || isBuiltin(specifier))
      return this.require(specifier, from);
    return this.follow(specifier, from, true, (path) => this.import(path));
  }
}
