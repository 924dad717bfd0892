import vm from 'node:vm';
import type { ProjectConfig } from '@quipt/protocol';

/** Jest can `require` an ES module only with this, and asks for one only then. */
const requiresModules = (): boolean =>
  'SourceTextModule' in vm && 'hasAsyncGraph' in vm.SourceTextModule.prototype;

/** Every export condition that holds for a test's `require` or `import`, given its environment's own. */
export function exportConditions(
  manner: 'require' | 'import',
  ofEnvironment: readonly string[],
  { nodeConditions }: Pick<ProjectConfig, 'nodeConditions'>,
): string[] {
  const ofNode = [
    ...(manner === 'import' || requiresModules() ? ['module-sync'] : []),
    ...(manner === 'require' ? ['node'] : []),
  ];
  return [...new Set([manner, ...(nodeConditions ? ofNode : []), 'default', ...ofEnvironment])];
}
