import { dirname } from 'node:path';
import { asOwnWork } from '@quipt/isolation/internal';
import { ABSENT, codeFingerprint, type Input } from '@quipt/protocol';
import type { RuntimeObserver } from '@quipt/runtime';
import { mockFingerprint, moduleFingerprint } from '../fingerprints';
import type { DiskFacts } from './disk-facts';
import type { InputListener } from './observations';
import type { RecordedProject } from './recorder';
import { watchCoreModule } from './watch-outside';

export type ModuleObserver = Required<
  Pick<RuntimeObserver, 'coreModule' | 'failedToResolve' | 'file' | 'resolved'>
>;

/** Tells of the modules that a project's files load, and of how they were found. */
export function watchModules(
  { config, modules, transformer, view }: RecordedProject,
  listener: InputListener,
  facts: DiskFacts,
  checkout: string,
): ModuleObserver {
  const { manualMocks, prefetcher } = modules;
  const lastCode = new Map<string, [code: string, fingerprint: string]>();

  function codeOf(path: string): string {
    const code = path.endsWith('.json')
      ? transformer.transformJson(path)
      : transformer.transform(path).code;
    let last = lastCode.get(path);
    if (last?.[0] !== code) {
      lastCode.set(path, (last = [code, codeFingerprint(transformer, path, checkout)]));
    }
    return last[1];
  }

  function sawModule(path: string): void {
    if (path.endsWith('.node')) return listener.cannotFollow(`loads the native addon ${path}`);
    const content = facts.fingerprint('file', path, view);
    listener.saw(['module', path], moduleFingerprint(content, path, manualMocks, view));
    const isTransformed = () =>
      config.transform.some(([pattern]) => new RegExp(pattern).test(path));
    if (path.endsWith('.wasm') && !isTransformed()) return;
    try {
      listener.saw(['code', path], codeOf(path));
    } catch {
      // The runtime is about to meet the same error, and a test may catch it.
      listener.cannotFollow(`loads ${path}, which cannot be transformed`);
    }
  }

  return {
    file: (path) => asOwnWork(() => sawModule(path)),
    coreModule: (name, exports) => watchCoreModule(name, exports, listener),
    failedToResolve: (specifier) =>
      listener.cannotFollow(`meets an error in resolving '${specifier}'`),
    resolved(specifier, from, conditions, result = ABSENT, paths) {
      if (prefetcher.isEnabled && config.resolver) {
        listener.cannotFollow('has a resolver that may be asynchronous');
      }
      if (!specifier.startsWith('.')) {
        listener.saw(['manual-mock', specifier], mockFingerprint(specifier, manualMocks, checkout));
      }
      if (result.startsWith('node:') && result.endsWith(specifier)) return;
      const input: Input = ['resolution', specifier, dirname(from), [...conditions]];
      if (paths) input[4] = [...paths];
      listener.saw(input, result);
    },
  };
}
