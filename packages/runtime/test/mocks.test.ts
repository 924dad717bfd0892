import { project } from './support';

const named = (name: string) => `exports.name = () => '${name}'`;

describe('manual mocks', () => {
  const files = {
    'a.js': named('real'),
    '__mocks__/a.js': named('beside'),
    '__mocks__/os.js': named('core'),
    'deep/__mocks__/@scope/absent.js': named('nested'),
    '__mocks__/pkg.js': `exports.name = () => 'over ' + require('pkg').name()`,
    'node_modules/pkg/index.js': named('real'),
  };

  test.each([
    ['', './a', 'real'],
    ['jest.mock("./a")', './a', 'beside'],
    ['', 'os', undefined],
    ['jest.mock("node:os")', 'os', 'core'],
    ['', '@scope/absent', 'nested'],
    ['', 'pkg', 'over real'],
    ['jest.unmock("pkg")', 'pkg', 'real'],
  ])('after %j, %s is %s', async (setUp, specifier, name) => {
    const code = `${setUp}; exports.seen = require('${specifier}').name?.()`;
    expect(await project(files).run(code)).toBe(name);
  });

  test('those in ignored folders do not count', async () => {
    const { run } = project(files, { modulePathIgnorePatterns: ['/deep/'] });
    await expect(run('require("@scope/absent")')).rejects.toThrow('Cannot find module');
  });
});

describe('factories', () => {
  test('apply under every name of a module, mapped ones too', async () => {
    const { run, path } = project({ 'lib/a.js': '' });
    const mapped = project({}, { moduleNameMapper: [['^@/(.*)', path('lib/$1')]] });
    const code = (name: string) =>
      `jest.mock('${name}', () => 'mock'); exports.seen = require(${JSON.stringify(path('lib/a'))})`;
    expect(await run(code('./lib/../lib/a.js'))).toBe('mock');
    expect(await mapped.run(code('@/a'))).toBe('mock');
  });

  test('can spread the actual module', async () => {
    const { run } = project({
      'index.js': 'export * from "./a"',
      'a.js': 'export const a = 1, b = 2',
    });
    const code = `import { a, b } from './index'
      jest.mock('./index', () => ({ ...jest.requireActual('./index'), b: 3 }))
      export const seen = [a, b]`;
    expect(await run(code)).toEqual([1, 3]);
  });

  test('need a module that exists, unless virtual', async () => {
    const { run } = project({ 'lib/user.js': 'module.exports = require("../none")' });
    await expect(run('jest.mock("./none", () => 1)')).rejects.toThrow('{virtual: true}');
    const code =
      'jest.mock("./none", () => 1, { virtual: true }); exports.seen = require("./lib/user")';
    expect(await run(code)).toBe(1);
  });

  test('of unstable_mockModule may be async, behind a barrel too', async () => {
    const { run } = project({
      'index.mjs': 'export * from "./a.mjs"',
      'a.mjs': 'export const a = 1',
    });
    const code = `jest.unstable_mockModule('./a.mjs', async () => ({ a: await 2 }))
      const mocked = await import('./index.mjs')
      jest.unstable_unmockModule('./a.mjs')
      export const seen = [mocked.a, (await import('./a.mjs')).a]`;
    expect(await run(code, 'test.mjs')).toEqual([2, 1]);
  });
});

describe('automock', () => {
  const files = {
    'a.js': 'export { name } from "./b"',
    'b.js': named('real'),
    'node_modules/pkg/index.js': 'exports.name = require("dep").name',
    'node_modules/dep/index.js': named('real'),
  };

  test.each([
    ['', './a', undefined],
    ['jest.unmock("./a")', './a', undefined],
    ['jest.deepUnmock("./a")', './a', 'real'],
    ['jest.disableAutomock()', './a', 'real'],
    ['', 'pkg', undefined],
    ['jest.unmock("pkg")', 'pkg', 'real'],
  ])('after %j, %s gives %s', async (setUp, specifier, name) => {
    const code = `${setUp}; exports.seen = require('${specifier}').name()`;
    expect(await project(files, { automock: true }).run(code)).toBe(name);
  });

  test('spares core modules and unmockedModulePathPatterns', async () => {
    const { run } = project(files, { automock: true, unmockedModulePathPatterns: ['/pkg/'] });
    const code = 'exports.seen = require("path").basename(require("pkg").name())';
    expect(await run(code)).toBe('real');
  });

  test('spares the dependencies of a deeply unmocked module at any depth', async () => {
    const { run } = project({ ...files, 'top.js': 'export * from "./a"' }, { automock: true });
    expect(await run('jest.deepUnmock("./top"); exports.seen = require("./top").name()')).toBe(
      'real',
    );
  });

  test('reads the shape from an instance that the test never meets', async () => {
    const code = `jest.requireActual('./b').added = () => {}
      exports.seen = Object.keys(jest.createMockFromModule('./b'))`;
    expect(await project(files).run(code)).toEqual(['name']);
  });

  test('passes each generated mock through onGenerateMock', async () => {
    const { run, path } = project(files);
    const code = `jest.onGenerateMock((path, mock) => [path, mock.name._isMockFunction])
      jest.onGenerateMock((path, mock) => [...mock, 'last'])
      exports.seen = jest.requireMock('./a')`;
    expect(await run(code)).toEqual([path('a.js'), true, 'last']);
  });
});

describe('isolateModules', () => {
  test('has instances of its own, but keeps mocks that exist', async () => {
    const code = `jest.mock('./b', () => ({}))
      const both = () => [require('./a'), require('./b')]
      const [a, b] = both()
      let inner
      await jest.isolateModulesAsync(async () => { await null; inner = both() })
      export const seen = [inner[0] === a, inner[1] === b, both()[0] === a]`;
    expect(await project({ 'a.js': '', 'b.js': '' }).run(code)).toEqual([false, true, true]);
  });

  test('does not bring back what was reset inside it', async () => {
    const code = `const a = require('./a')
      jest.isolateModules(() => jest.resetModules())
      exports.seen = require('./a') === a`;
    expect(await project({ 'a.js': '' }).run(code)).toBe(false);
  });

  test('cannot be nested', async () => {
    const code = 'jest.isolateModules(() => jest.isolateModules(() => {}))';
    await expect(project({}).run(code)).rejects.toThrow('cannot be nested');
  });
});
