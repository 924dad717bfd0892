import { isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { types } from 'node:util';
import { Script } from 'node:vm';
import { createImportMeta } from './import-meta';
import { ModuleLink, type LinkedModule, type ModuleHost } from './module-link';
import { isObject } from './namespace';
import { wrapperFor, type ModuleKind } from './wrapper';

/** The CommonJS surroundings in which {@link runLowered} runs a module. */
export interface HostScope {
  filename: string;
  module: { exports: unknown };
  /** Serves static imports too. It must return a module's exports without waiting for it. */
  require: ((specifier: string) => unknown) & { resolve(specifier: string): string };
  /** Serves `import()`, if that should do more than `require`. */
  import?: (specifier: string) => Promise<unknown>;
  /** Whether what `require` gives for a specifier stands for an ES module. */
  isNamespace?: (specifier: string) => boolean;
}

const PARAMETERS = ['exports', 'require', 'module', '__filename', '__dirname'];

/** Node's `require` passes on nothing but exports, so they have to lead back to their link. */
const links = new WeakMap<object, ModuleLink>();

function linked(exports: unknown, isNamespace = false): LinkedModule {
  const link = isObject(exports) ? links.get(exports) : undefined;
  link?.revisit();
  return { exports, link, isNamespace: isNamespace || types.isModuleNamespaceObject(exports) };
}

/**
 * Runs lowered code in this realm, without a test's registry. Gives a promise only if the module,
 * or one that it imports, has top-level `await`.
 */
export function runLowered(
  { code, kind }: { code: string; kind: ModuleKind },
  scope: HostScope,
): Promise<void> | undefined {
  const { filename, module, require } = scope;
  const linkedFor = (specifier: string) => (exports: unknown) =>
    linked(exports, scope.isNamespace?.(specifier));
  const load = (specifier: string) =>
    linkedFor(specifier)(
      require(specifier.startsWith('file:') ? fileURLToPath(specifier) : specifier),
    );
  const host: ModuleHost = {
    get exports() {
      return module.exports;
    },
    realm: { Object, Promise, namespaces: {} },
    import: load,
    importAsync: (specifier) =>
      scope.import?.(specifier).then(linkedFor(specifier)) ?? load(specifier),
    createMeta: () =>
      createImportMeta(filename, (specifier) =>
        isBuiltin(specifier) ? `node:${specifier}` : require.resolve(specifier),
      ),
  };
  const link = new ModuleLink(host);
  if (isObject(module.exports)) links.set(module.exports, link);

  const { head, tail } = wrapperFor(kind, PARAMETERS);
  const script = new Script(head + code.replace(/^#!/, '//') + tail, { filename, lineOffset: -1 });
  const body = script.runInThisContext() as () => unknown;
  link.evaluate(kind, body, [module.exports, require, module, filename, dirname(filename), link]);
  return link.evaluation;
}
