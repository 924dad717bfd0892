import { project } from './support';

describe('require', () => {
  test('gives one instance until modules are reset, and never shares it with another file', async () => {
    const { run } = project({ 'count.js': 'let count = 0; module.exports = () => ++count' });
    const code = `const next = () => require('./count')()
      exports.seen = [next(), next(), (jest.resetModules(), next())]`;
    expect(await run(code)).toEqual([1, 2, 1]);
    expect(await run(code)).toEqual([1, 2, 1]);
  });

  test('describes modules as Node does', async () => {
    const { run, path } = project({ 'lib/a.js': '#!/bin/node\nmodule.exports = module' });
    const seen = await run(`const a = require('./lib/a')
      exports.seen = [
        require.main === module, module.parent, a.parent === module, module.children[0] === a,
        require.cache[require.resolve('./lib/a')] === a, a.loaded, module.loaded, this === exports,
        a.path, a.paths[0], require.resolve('fs'), require.resolve('./a', { paths: ['lib'] }),
      ]`);
    expect(seen).toEqual([
      ...[true, null, true, true, true, true, false, true],
      ...[path('lib'), path('lib/node_modules'), 'fs', path('lib/a.js')],
    ]);
  });

  test("makes JSON and exports in the test's realm", async () => {
    const { run } = project({ 'a.json': '[1]', 'b.js': '' });
    const code = `exports.seen = [require('./a.json'), require('./b')].map((each) => each.constructor)
      .map((each) => each === Array || each === Object)`;
    expect(await run(code)).toEqual([true, true]);
  });

  test('runs a module again if it threw', async () => {
    const { run } = project({ 'a.js': 'if (!globalThis.ready) throw 1; module.exports = 2' });
    const code = "try { require('./a') } catch { ready = true } exports.seen = require('./a')";
    expect(await run(code)).toBe(2);
  });

  test('lets a module declare its own jest, and injects globals on request', async () => {
    const { run } = project({}, { sandboxInjectedGlobals: ['Math'] });
    const code = `const { jest } = require('quipt'); delete this.constructor.constructor('return this')().Math
      exports.seen = [typeof jest.mock, typeof Math.abs]`;
    expect(await run(code)).toEqual(['function', 'function']);
  });

  test('has no jest without injectGlobals', async () => {
    expect(await project({}, { injectGlobals: false }).run('exports.seen = typeof jest')).toBe(
      'undefined',
    );
  });

  test('createRequire leads into the same registry and mocks', async () => {
    const { run } = project({ 'lib/a.js': '' });
    const code = `jest.mock('./lib/a', () => 'mock')
      exports.seen = require('node:module').createRequire(__dirname + '/lib/')('./a')`;
    expect(await run(code)).toBe('mock');
  });

  test("process is the file's own", async () => {
    const { run, global } = project({}).open();
    Reflect.set(global, 'process', 'own');
    expect(await run('exports.seen = require("node:process")')).toBe('own');
  });
});

describe('import', () => {
  const dual = {
    'node_modules/dual/package.json':
      '{ "exports": { "import": "./a.mjs", "require": "./a.cjs" } }',
    'node_modules/dual/a.mjs': 'export const name = "import"',
    'node_modules/dual/a.cjs': 'exports.name = "require"',
  };

  test('follows the import condition only in a real ES module', async () => {
    const code = 'export { name as seen } from "dual"';
    expect(await project(dual).run(code)).toBe('require');
    expect(await project(dual).run(code, 'test.mjs')).toBe('import');
  });

  test("a mock covers both of a package's builds", async () => {
    const { run } = project({ ...dual, 'user.mjs': 'export * from "dual"' });
    const code =
      'jest.mock("dual", () => ({ name: "mock" })); export { name as seen } from "./user.mjs"';
    expect(await run(code)).toBe('mock');
  });

  test('takes URLs, and each query is another instance', async () => {
    const { run } = project({ 'a.mjs': 'export default import.meta.url.split("/").pop()' });
    const code = `const all = ['./a.mjs?1', import.meta.resolve('./a.mjs'), 'data:text/javascript,export default 3']
      export const seen = (await Promise.all(all.map((each) => import(each)))).map((each) => each.default)`;
    expect(await run(code, 'test.mjs')).toEqual(['a.mjs?1', 'a.mjs', 3]);
  });

  test('instantiates WebAssembly', async () => {
    const answer = 'AGFzbQEAAAABBQFgAAF/AwIBAAcFAQFmAAAKBgEEAEEqCw==';
    const code = `import { f } from 'data:application/wasm;base64,${answer}'; export const seen = f()`;
    expect(await project({}).run(code, 'test.mjs')).toBe(42);
  });

  test('checks attributes in a real ES module', async () => {
    const { run } = project({ 'a.json': '1', 'a.js': '' });
    const from = (name: string) =>
      `export { default as seen } from './${name}' with { type: 'json' }`;
    expect(await run(from('a.json'), 'test.mjs')).toBe(1);
    await expect(run(from('a.js'), 'test.mjs')).rejects.toThrow('is not of type "json"');
  });
});

describe('errors', () => {
  test('a missing module comes with the chain that led to it', async () => {
    const { run } = project({ 'a.js': 'import "./missing"' });
    await expect(run('require("./a")')).rejects.toMatchObject({
      code: 'MODULE_NOT_FOUND',
      message: "Cannot find module './missing' from 'a.js'\n\nRequire stack:\n  a.js\n  test.js",
    });
  });

  test('require cannot wait for top-level await', async () => {
    const { run } = project({ 'a.js': 'import "./b"', 'b.js': 'export const b = await 1' });
    await expect(run('require("./a")')).rejects.toMatchObject({ code: 'ERR_REQUIRE_ASYNC_MODULE' });
  });

  test('bad JSON is named', async () => {
    await expect(project({ 'a.json': '{' }).run('require("./a")')).rejects.toThrow('a.json: ');
  });

  test('positions are those of the code', async () => {
    expect(await project({}).run('exports.seen = new Error().stack')).toContain('test.js:1:16');
  });

  test('use after teardown is reported', async () => {
    const onUseAfterTeardown = jest.fn();
    const { run, runtime } = project({}).open({ onUseAfterTeardown });
    const [late, later] = (await run(
      'exports.seen = [() => require("os"), () => import("os")]',
    )) as (() => unknown)[];
    runtime.teardown();
    late?.();
    expect(onUseAfterTeardown).toHaveBeenCalledWith(expect.stringContaining('torn down'));
    await expect(later?.()).rejects.toThrow('torn down');
  });
});

test('import() settles in one microtask, as it does once Babel has compiled it', async () => {
  const seen = await project({ 'a.js': 'export default 1' }).run(`const log = []
    import('./a').then(() => log.push('loaded'))
    log.push(0)
    exports.seen = Promise.resolve().then(() => log.push(1)).then(() => log.push(2)).then(() => log)`);
  expect(seen).toEqual([0, 1, 'loaded', 2]);
});

test('modules can be reset in an environment with an older mocker', async () => {
  const { open } = project({});
  const { global } = open();
  const moduleMocker = { getMetadata: jest.fn(), generateFromMetadata: jest.fn() };
  const { run } = open({ environment: { global, getVmContext: () => global, moduleMocker } });
  expect(await run('jest.resetModules(); exports.seen = __filename in require.cache')).toBe(false);
});
