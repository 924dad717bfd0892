import { extname } from 'node:path';
import { anyGlob, anyPattern, type PathTest } from '@quipt/path-patterns';
import type { ProjectConfig } from '@quipt/protocol';
import { isModuleToNode, isNativeModule, ManualMocks, type Tracer } from '@quipt/resolve/internal';
import { NODE } from './conditions';
import type { Manner, Rules } from './linker';

const EITHER: Manner[] = ['require', 'import'];

/** Whether a file is a module of the project, other than a test. */
export function createLoadableTest(config: ProjectConfig): PathTest {
  const [matchesGlob, matchesRegex] = [anyGlob(config.testMatch), anyPattern(config.testRegex)];
  // By default every file in `__tests__` matches, and helpers there are told apart by being ignored.
  const isIgnored = anyPattern(config.testPathIgnorePatterns);
  const isTest = (path: string) => (matchesGlob(path) || matchesRegex(path)) && !isIgnored(path);
  return (path) => config.moduleFileExtensions.includes(extname(path).slice(1)) && !isTest(path);
}

/** How tests, and what is loaded outside them, find their modules. */
export function rulesOf(
  config: ProjectConfig,
  tracers: { tests: Tracer; host: Tracer },
  shared: Pick<Rules, 'followsTypes' | 'isLoadable'>,
): { tests: Omit<Rules, 'conditions'>; host: Rules } {
  // Whether imports stay native then rests on the transformer's own settings.
  const usesSwc = config.transform.some(([, transformer]) => transformer.includes('swc'));
  function mannersOfImport(path: string): Manner[] {
    if (isNativeModule(path, config)) return ['import'];
    return usesSwc || isModuleToNode(path) ? EITHER : ['require'];
  }
  return {
    tests: { ...shared, tracer: tracers.tests, mocks: new ManualMocks(config), mannersOfImport },
    host: { ...shared, tracer: tracers.host, conditions: NODE, mannersOfImport: () => EITHER },
  };
}
