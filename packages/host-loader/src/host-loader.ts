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

/** Runs the user's own files in this realm and in Node's module cache, and leaves packages to Node. */
export class HostLoader {
  private readonly evaluations = new Map<string, Promise<void> | undefined>();

  constructor(
    private readonly transformer: Pick<Transformer, 'transform'>,
    private readonly aliases: Aliases,
  ) {}

  /** The exports of a file, once any top-level `await` is over. */
  async import(path: string): Promise<unknown> {
    try {
      const exports = this.load(path);
      await this.evaluations.get(path);
      return exports;
    } catch (error) {
      if ((error as { code?: unknown } | null)?.code !== 'ERR_REQUIRE_ASYNC_MODULE') throw error;
      return importFile(path);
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

    const compiled = this.transformer.transform(path);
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
    return (
      find(name, isImport ? AS_IMPORT : AS_REQUIRE) ??
      find(name, isImport ? AS_REQUIRE : AS_IMPORT) ??
      find(name.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'), AS_REQUIRE) ??
      // For its error, or for whatever a hook of the user's can find.
      createRequire(from).resolve(name)
    );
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
