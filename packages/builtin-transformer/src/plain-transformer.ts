import { noCache, openSharedCache } from '@quipt/disk-cache';
import { needsLowering } from '@quipt/lower';
import { isModuleToNode } from '@quipt/resolve/internal';
import { readText } from '@quipt/text-file';
import { compileBuiltin, compileUntransformed } from './compile';
import { createDefaults } from './compiler-options';
import { lazy } from './lazy';
import { ModuleStore } from './module-store';
import { isTypeScript } from './options';
import type { TransformedModule, Transformer } from './transformer';

/** A transformer that needs no project. It changes only TypeScript, JSX and ES module syntax. */
export function createPlainTransformer(cacheDirectory?: string): Pick<Transformer, 'transform'> {
  const defaults = createDefaults();
  const store = lazy(
    () => new ModuleStore(cacheDirectory ? openSharedCache(cacheDirectory) : noCache),
  );

  function transform(path: string): TransformedModule {
    const file = { path, source: readText(path), instrument: false };
    const isPlain = !isTypeScript(path) && !path.endsWith('.jsx');
    if (isPlain && !needsLowering(file.source)) return { code: file.source, kind: 'commonjs' };

    const interop = isPlain && isModuleToNode(path) ? 'node' : 'babel';
    const options = { ...defaults(path), hoist: false, interop } as const;
    const address = { slot: path, input: `${JSON.stringify(options)}\n${file.source}` };
    const stored = store().readModule(address);
    if (stored) return stored;
    const compiled = isPlain
      ? compileUntransformed(file, options)
      : compileBuiltin(file, options, { lastResort: true });
    store().writeModule(address, { ...compiled, inputs: [] });
    return compiled;
  }

  return { transform };
}
