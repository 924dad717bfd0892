// What users' compilers make of the published declarations.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join, relative } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { project, repository } from './support/project.mjs';

const parsed = new Map();

/** Type-checks the files, and Quipt's own declarations with them. Gives the complaints. */
function check(files, { types = [], packages = [], copies = [] } = {}) {
  const home = project(files).link('@quipt', '@types/node', ...packages);
  // Through a link, a package would find this repository's @types/jest.
  for (const name of copies)
    cpSync(join(repository, 'node_modules', name), home.path(`node_modules/${name}`), {
      recursive: true,
    });
  const options = {
    strict: true,
    noEmit: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Node16,
    lib: ['lib.es2022.d.ts'],
    types: ['node', ...types],
  };
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getCurrentDirectory = () => home.dir;
  host.getSourceFile = (path, ...rest) => {
    if (!parsed.has(path)) parsed.set(path, getSourceFile(path, ...rest));
    return parsed.get(path);
  };
  const roots = Object.keys(files).map((name) => home.path(name));
  const program = ts.createProgram(roots, options, host);
  const ours = program.getSourceFiles().filter((file) => !file.fileName.includes('node_modules'));
  return [
    ...program.getOptionsDiagnostics(),
    ...ours.flatMap((file) => program.getSyntacticDiagnostics(file)),
    ...ours.flatMap((file) => program.getSemanticDiagnostics(file)),
  ].map(({ file, start, messageText }) => {
    const line = file && file.getLineAndCharacterOfPosition(start).line + 1;
    const place = file ? `${relative(home.dir, file.fileName)}:${line}: ` : '';
    return place + ts.flattenDiagnosticMessageText(messageText, '\n');
  });
}

const importsFrom = (name) => `import { beforeEach, describe, expect, jest, test } from '${name}';`;

/** `exactly<A>()(value)` compiles only if the value's type is `A`: neither wider, nor `any`. */
const EXACTLY = `
  type Same<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? [] : [never];
  declare function exactly<A>(): <B>(value: B, ...same: Same<A, B>) => void;`;

const ROWS = `
  test.each([{ a: 1, extra: true }, { a: 2 }])('objects', ({ a, extra }, done) => {
    exactly<number>()(a);
    exactly<boolean | undefined>()(extra);
    done();
  });
  test.concurrent.only.each([[1, 'one'], [2, 'two']])('tuples', async (number, word) => {
    exactly<number>()(number);
    exactly<string>()(word);
  });
  const declared: [number, boolean?][] = [[1, true], [2]];
  test.failing.each(declared)('optional cells', (_, flag) => exactly<boolean | undefined>()(flag));
  describe.each([['a', 1], ['b', 2]] as const)('constants', (key, _) => exactly<'a' | 'b'>()(key));
  test.each([new Date()])('one column', (date) => exactly<Date>()(date));
  test.each<{ a: number }>\`a \${1}\`('typed template', ({ a }) => exactly<number>()(a));
  // @ts-expect-error: the cell is a number
  test.each([[1]])('wrong', (cell: string) => {});
  // @ts-expect-error: a test returns nothing or a promise
  test('wrong', () => 1);
  beforeEach(() => void jest.useFakeTimers({ doNotFake: ['Date'] }));`;

const MOCKS = `
  const load = jest.fn(async (id: number) => ({ id }));
  load.mockResolvedValue({ id: 1 });
  exactly<number>()(load.mock.calls[0][0]);
  // @ts-expect-error: the id is a number
  load.mockResolvedValue({ id: '1' });
  const typed: jest.Mock<(id: number) => Promise<{ id: number }>> = load;
  expect(typed).toHaveBeenCalledWith(expect.any(Number));

  const service = { size: 1, nested: { find: (key: string) => key.length } };
  const spy: jest.Spied<typeof service.nested.find> = jest.spyOn(service.nested, 'find');
  spy.mockReturnValue(2);
  // @ts-expect-error: no such method
  jest.spyOn(service.nested, 'lose');
  // @ts-expect-error: the size is a number
  jest.replaceProperty(service, 'size', 'big');
  const mocked: jest.Mocked<typeof service> = jest.mocked(service);
  mocked.nested.find.mockImplementation((key) => key.indexOf('a'));
  jest.mock<typeof service>('./service', () => service).retryTimes(1, { entireDescribe: true });
  exactly<number>()(jest.requireActual<typeof service>('./service').size);`;

const SNAPSHOTS = `
  expect({ id: 1 }).toMatchSnapshot({ id: expect.any(Number) }, 'hint');
  expect(1).toMatchInlineSnapshot('1');
  exactly<Promise<void>>()(expect(Promise.reject()).rejects.toThrowErrorMatchingSnapshot());
  expect.addSnapshotSerializer({ test: () => true, serialize: () => '' });`;

const COMMON = [EXACTLY, ROWS, MOCKS, SNAPSHOTS].join('\n');

const CUSTOM_MATCHER = `
  expect.extend({
    toBeWithin(actual: number, low: number, high: number) {
      const message = () => this.utils.printReceived(actual);
      return { pass: actual >= low && actual <= high, message };
    },
  });
  expect(2).not.toBeWithin(3, 4);
  exactly<Promise<void>>()(expect(Promise.resolve(2)).resolves.toBeWithin(1, 3));
  expect({ n: 2 }).toEqual({ n: expect.toBeWithin(1, 3) });
  // @ts-expect-error: the bounds are numbers
  expect(2).toBeWithin('1', 3);
  // @ts-expect-error: no such matcher
  expect(2).toBeWithout(1, 3);`;

test('rows, mocks, snapshots and custom matchers are typed, for import and require', () => {
  const source = `${importsFrom('@quipt/globals')} ${COMMON} ${CUSTOM_MATCHER}
    test.each\`a | b \${1} | \${'x'}\`('template', ({ a }) => exactly<string | number>()(a));
    import each from '@quipt/each';
    import { onTestFinished, quipt } from '@quipt/globals';
    test.skipIf(false).each([1])('row', (n) => onTestFinished(() => exactly<number>()(n)));
    each([[1, 'one']]).test.only('row', (_, word) => exactly<string>()(word));
    const mock: quipt.Mock<() => void> = quipt.fn();
    // @ts-expect-error: there are no globals unless they are asked for
    it('test', mock);`;
  const matchers = `
    import '@quipt/expect';
    declare module '@quipt/expect' {
      interface Matchers<R> { toBeWithin(low: number, high: number): R }
      interface AsymmetricMatchers { toBeWithin(low: number, high: number): unknown }
    }`;
  assert.deepEqual(check({ 'a.cts': source, 'b.mts': source, 'matchers.mts': matchers }), []);
});

test('the opt-in globals have the same types, and take matchers declared for @types/jest', () => {
  const files = {
    'a.ts': `export {}; ${COMMON} ${CUSTOM_MATCHER}`,
    'matchers.d.ts': `declare namespace jest {
      interface Matchers<R, T = {}> { toBeWithin(low: number, high: number): R }
      interface Expect { toBeWithin(low: number, high: number): unknown }
    }`,
  };
  assert.deepEqual(check(files, { types: ['@quipt/globals/types'] }), []);
});

const WRITTEN_FOR_TYPES_JEST = `
  export {};
  ${EXACTLY}
  class Store {
    since = new Date();
    private secret() {}
    get size() { return 1; }
    set size(_: number) {}
    async load(id: number) { return { id }; }
  }
  const store = new Store();
  let spy: jest.SpyInstance = jest.spyOn(store, 'load');
  const typedSpy: jest.SpyInstance<Promise<{ id: number }>, [number]> = jest.spyOn(store, 'load');
  typedSpy.mockResolvedValue(Promise.resolve({ id: 1 })).mockRejectedValue('no').mockImplementation();
  spy = jest.spyOn(store as any, 'secret').mockImplementation((a: any) => a);
  spy = jest.spyOn<any, any>(store, 'secret').mockReturnValue(1);
  spy = jest.spyOn<Store, any>(store, 'secret');
  spy = jest.spyOn(store, 'size', 'get').mockReturnValue(2);
  spy = jest.spyOn(globalThis, 'Date').mockImplementation(() => store.since);
  const spied: jest.SpiedFunction<typeof store.load> = jest.spyOn(store, 'load');

  const bare = jest.fn().mockResolvedValue(1).mockImplementation((a: string) => a);
  bare.mock.calls[0][0].anything + bare.mock.results[0].value.anything;
  const callback: (a: string) => number = bare;
  const add: jest.Mock<number, [number, number]> = jest.fn((a: number, b: number) => a + b);
  exactly<number>()(add(1, 2));
  // @ts-expect-error: it gives a number
  add.mockReturnValue('3');
  // @ts-expect-error: it takes numbers
  jest.fn<string, [number]>()('1');
  exactly<string>()((bare as jest.Mock<string>)(1, 2));
  const subscribe: jest.Mock<() => void, []> = jest.fn(() => () => {});
  subscribe()();
  const wrap = <R, A extends any[]>(fn: (...args: A) => R): jest.Mock<R, A> => jest.fn(fn);
  const resolving = <T>(value: T): jest.Mock<Promise<T>> => jest.fn().mockResolvedValue(value);
  interface Chained<R, A extends any[]> extends jest.MockInstance<R, A> { then: 1 }
  (store.load as jest.Mock).mockReturnValue(1);
  const load: jest.MockedFunction<typeof store.load> = jest.fn();
  const fake: jest.Mocked<Pick<Store, 'load' | 'since'>> = { load: jest.fn(), since: new Date() };
  fake.load.mockResolvedValue({ id: 1 });
  (store as jest.Mocked<Store>).load.mockClear();
  (Store as jest.MockedClass<typeof Store>).prototype.load.mockClear();
  (Store as jest.Mock).mockImplementation(() => ({}));
  const asMock: jest.Mock = jest.mocked(store).load;
  jest.mocked(Store).mock.instances[0].load(1);
  jest.mock('a', () => ({ ...jest.requireActual('a'), b: jest.requireMock('a').b }));

  const anyStore: Store = expect.any(Store);
  expect(add).toHaveBeenCalledWith('other', expect.not.stringContaining('a'));
  expect(add).toHaveBeenCalledWith<[number, number]>(1, 2);
  expect(store).toEqual<Partial<Store>>({ size: expect.anything() });
  expect(store).toMatchObject<Partial<Store>>({});
  const either = (matchers: jest.Matchers<void>) => matchers.toBeNull();
  either(expect(1).not);
  const chain: jest.JestMatchers<number> = expect(1);
  const matcher: jest.CustomMatcher = function (received): jest.CustomMatcherResult {
    return { pass: this.equals(received, 1), message: () => '' };
  };
  expect.extend({ matcher });

  it('to write');
  it.skip.concurrent('done', (done: jest.DoneCallback) => void done.fail('no'));
  it.each([1, 2])('returns', (n) => n);
  it.each\`a | b \${1} | \${'x'}\`('template', ({ a, b }) => add(a, b.length));
  describe(Store, () => beforeEach(() => jest.resetModules()));
  const run: jest.It = globalThis.test;
  run('fails', () => fail('no'));`;

for (const types of ['jest', '@quipt/globals/types']) {
  test(`what was written for @types/jest compiles with ${types}`, () => {
    const packages = types === 'jest' ? ['@types/jest'] : [];
    assert.deepEqual(check({ 'a.ts': WRITTEN_FOR_TYPES_JEST }, { types: [types], packages }), []);
  });
}

test('the opt-in globals take the matchers of jest-dom and jest-extended', () => {
  const source = `
    expect(null).not.toBeInTheDocument();
    expect([1]).toIncludeAllMembers([1]);
    void expect(Promise.resolve(1)).resolves.toBeOdd().then;
    expect({ a: 1 }).toEqual({ a: expect.toBeOneOf([1]), b: expect.not.toBeEven() });
    // @ts-expect-error: it takes a string
    expect('a').toStartWith(1);`;
  const files = {
    'global.ts': `import '@testing-library/jest-dom'; ${source}
      expect(null).toHaveClass(expect.stringContaining('a'));`,
    'imported.ts': `import { expect } from '@quipt/globals'; ${source}`,
  };
  const copies = ['@testing-library/jest-dom', 'jest-extended'];
  assert.deepEqual(check(files, { types: ['@quipt/globals/types', 'jest-extended'], copies }), []);
});

test('a project typed with @types/jest or @jest/globals compiles beside Quipt', () => {
  const files = {
    'imported.ts': `${importsFrom('@jest/globals')} ${COMMON}`,
    'ambient.ts': `
      import { onTestFinished, quipt } from '@quipt/globals';
      test('both', () => {
        const spy: jest.SpyInstance<number, []> = jest.spyOn(Math, 'random');
        onTestFinished(() => spy.mockRestore());
        expect(quipt.fn()).not.toHaveBeenCalled();
      });`,
  };
  const packages = ['@types/jest', '@jest/globals'];
  assert.deepEqual(check(files, { types: ['jest'], packages }), []);
});

test('provide and inject take the types that a project declares', () => {
  const declared = `import { inject, provide } from 'quipt'; ${EXACTLY}
    declare module 'quipt' { interface ProvidedContext { port: number } }
    exactly<number>()(inject('port'));
    // @ts-expect-error: it is a number
    provide('port', '80');
    // @ts-expect-error: no such key
    inject('host');`;
  for (const name of ['declared.cts', 'declared.mts']) {
    assert.deepEqual(check({ [name]: declared }, { packages: ['quipt'] }), []);
  }
});
