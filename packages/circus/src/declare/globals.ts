import { bind } from '@quipt/each';
import type { Definitions } from '@quipt/fixtures';
import { captureSite, errorAt } from '@quipt/stack';
import type { Session } from '../session';
import type {
  CircusGlobals,
  ConcurrentTest,
  DeclareHook,
  DeclareTest,
  DescribeBase,
  Selectors,
  Test,
  TestBase,
  TestReturnValue,
} from '../types/api';
import type { HookType, Mode } from '../types/state';
import { addBlock } from './blocks';
import { extendedTestFunction, extendFunction } from './extend';
import { addCleanUp, addHook } from './hooks';
import type { HookDeclaration } from './hooks';
import { addTest } from './tests';
import type { TestKind } from './tests';

/** Makes `describe`, `test`, the hooks and all their variants for one session. */
export function createGlobals(session: Session): CircusGlobals {
  const describe = withSelectors((mode) => describeFunction(session, mode));
  const test = createTest(session);
  const hook = (type: HookType) => hookFunction((declared) => addHook(session, type, declared));

  return {
    describe,
    fdescribe: describe.only,
    xdescribe: describe.skip,
    test,
    it: test,
    fit: test.only,
    xit: test.skip,
    xtest: test.skip,
    beforeAll: hook('beforeAll'),
    beforeEach: hook('beforeEach'),
    afterEach: hook('afterEach'),
    afterAll: hook('afterAll'),
    onTestFinished: hookFunction((declared) => addCleanUp(session, declared)),
  };
}

/** Makes `test` with all its variants: the plain one, or one that has fixtures. */
function createTest(session: Session, fixtures?: Definitions): Test {
  const declare = (kind: TestKind) =>
    fixtures ? extendedTestFunction(session, kind, fixtures) : testFunction(session, kind);
  const family = (isConcurrent: boolean): ConcurrentTest =>
    withSelectors((mode): TestBase => {
      // As in Jest, a skipped test does not decide where the concurrent ones start.
      const concurrent = isConcurrent && mode !== 'skip';
      const failing = declare({ mode, concurrent, failing: true });
      return Object.assign(declare({ mode, concurrent, failing: false }), { failing });
    });
  return Object.assign(family(false), {
    concurrent: family(true),
    todo: todoFunction(session),
    extend: extendFunction(fixtures, (extended) => createTest(session, extended)) as never,
  });
}

function withSelectors<Fn extends object>(create: (mode: Mode) => Fn): Fn & Selectors<Fn> {
  const plain = create(undefined);
  const skip = create('skip');
  return Object.assign(plain, {
    only: create('only'),
    skip,
    skipIf: (condition: unknown) => (condition ? skip : plain),
    runIf: (condition: unknown) => (condition ? plain : skip),
  });
}

function describeFunction(session: Session, mode: Mode): DescribeBase {
  const describe = (name: unknown, fn: unknown) =>
    addBlock(session, mode, name, fn, captureSite(describe));
  const row = (name: string, fn: unknown, _timeout?: number, site?: Error) =>
    addBlock(session, mode, name, fn, site!);
  describe.each = bind<void>(row, false, true);
  return describe;
}

function testFunction(session: Session, kind: TestKind): DeclareTest {
  const test = (name: unknown, fn: unknown, timeout?: number) =>
    void addTest(session, kind, name, fn, timeout, captureSite(test));
  const row = (name: string, fn: unknown, timeout?: number, site?: Error) =>
    addTest(session, kind, name, fn, timeout, site!);
  test.each = bind<TestReturnValue>(row, true, true);
  return test;
}

function todoFunction(session: Session): (name: unknown) => void {
  return function todo(name, ...rest: unknown[]) {
    const site = captureSite(todo);
    if (rest.length > 0 || typeof name !== 'string') {
      throw errorAt(site, 'Todo must be called with only a description.');
    }
    const kind = { mode: 'todo', concurrent: false, failing: false } as const;
    addTest(session, kind, name, () => {}, undefined, site);
  };
}

function hookFunction(add: (declaration: HookDeclaration) => void): DeclareHook {
  return function hook(fn, timeout) {
    add({ fn, timeout, asyncError: captureSite(hook) });
  };
}
