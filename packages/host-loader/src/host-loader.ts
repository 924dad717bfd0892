import Module, { createRequire, isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Transformer } from '@quipt/builtin-transformer';
import { isScript, isTypeScript } from '@quipt/builtin-transformer/internal';
import { importFile } from '@quipt/code-cache';
import { withAliases, type Aliases } from '@quipt/isolation/internal';
import { runLowered } from '@quipt/link/node';
import { isPackaged } from '@quipt/path-patterns';
import { resolveFrom } from '@quipt/resolve';
import { isModuleToNode } from '@quipt/resolve/internal';
import { readText } from '@quipt/text-file';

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
    if (!this.isOurs(path)) return withAliases(this.aliases, () => nodeRequire(path) as unknown);

    const compiled = this.transformer.transform(path);
    const module = Object.assign(new Module(path), {
      filename: path,
      paths: nodeRequire.resolve.paths('-'),
    });
    nodeRequire.cache[path] = module;
    try {
      const evaluation = runLowered(compiled, {
        filename: path,
        module,
        require: Object.assign((specifier: string) => this.require(specifier, path), nodeRequire),
        import: (specifier) => this.importFrom(specifier, path),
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

  private require(specifier: string, from: string): unknown {
    if (Object.hasOwn(this.aliases, specifier)) return this.aliases[specifier]?.();
    if (isBuiltin(specifier)) return createRequire(from)(specifier);
    return this.load(this.resolve(specifier, from, isModuleToNode(from)));
  }

  private async importFrom(specifier: string, from: string): Promise<unknown> {
    if (Object.hasOwn(this.aliases, specifier) || isBuiltin(specifier))
      return this.require(specifier, from);
    return this.import(this.resolve(specifier, from, true));
  }
}
