import { runInContext } from 'node:vm';
import type { ProjectConfig } from '@quipt/protocol';
import type { EnvironmentClass, TestEnvironment } from '../src';

const open: TestEnvironment[] = [];
afterEach(() => Promise.all(open.splice(0).map((each) => each.teardown())));

/** Makes an environment that is torn down after the test, and a way to run code in it. */
export function create<Class extends EnvironmentClass>(
  Environment: Class,
  projectConfig: Partial<ProjectConfig> = {},
) {
  const console = { error: jest.fn(), log: jest.fn() };
  const context = { console: console as unknown as Console, docblockPragmas: {}, testPath: '' };
  const environment = new Environment({ projectConfig }, context) as InstanceType<Class>;
  open.push(environment);
  const vmContext = environment.getVmContext()!;
  const run = (code: string): unknown => runInContext(`'use strict';{${code}}`, vmContext);
  return { environment, global: environment.global, console, run };
}
