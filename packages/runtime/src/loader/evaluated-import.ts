import vm from 'node:vm';
import type { ModuleRecord } from './record';

/**
 * Serves an `import()` that was in a string, and so was not lowered. Node takes only a module of its
 * own for an answer, and offers those only under `--experimental-vm-modules`.
 */
export async function importFromEval(from: ModuleRecord, specifier: string): Promise<vm.Module> {
  const namespace = (await from.link?.importer('node')(specifier)) as Record<string, unknown>;
  const names = Object.keys(namespace);
  const module = new vm.SyntheticModule(names, () => {
    for (const name of names) module.setExport(name, namespace[name]);
  });
  await module.link(() => module);
  await module.evaluate();
  return module;
}
