import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { project } from './support';

test('patches to core modules are seen within a file, and gone after it', async () => {
  const look = `const fs = require('fs'), events = require('events')
    module.exports = () => [
      fs.statfsSync.name, fs.extra, typeof fs.lutimes, require('fs/promises').statfs.name,
      events.defaultMaxListeners, typeof events.prototype.eventNames,
    ]`;
  const { open, run } = project({ 'look.js': look });
  const before = await run('exports.seen = require("./look")()');

  const careless = open();
  const during = await careless.run(`const fs = require('fs'), events = require('events')
    fs.statfsSync = fs.promises.statfs = function fake() {}
    fs.extra = 1
    delete fs.lutimes
    events.defaultMaxListeners = 77
    Object.defineProperty(events.prototype, 'eventNames', { get: () => 1 })
    exports.seen = require('./look')()`);
  careless.runtime.teardown();

  expect(during).toEqual(['fake', 1, 'undefined', 'fake', 77, 'number']);
  expect(await run('exports.seen = require("./look")()')).toEqual(before);
});

test("a require hook is led to Node's Module, and its hook is gone after the file", async () => {
  const { open, run } = project({});
  const hook = `const Module = module.constructor.length > 1 ? module.constructor : require('module')
    exports.seen = [module.constructor.name, Object.keys(Module._extensions).join()]
    Module._extensions['.hooked'] = () => {}`;
  const first = open();
  const seen = await first.run(hook);
  first.runtime.teardown();
  expect(seen).toEqual(['Object', expect.stringContaining('.js,.json')]);
  expect(await run(hook)).toEqual(seen);
});

test('a finished context can be collected', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  const { open, cache } = project({
    'index.js': 'export * from "./a"',
    'a.js': 'export const a = {}',
  });
  const finish = async () => {
    const { run, runtime } = open();
    const code = `import * as fs from 'fs'; import { a } from './index'
      jest.mock('./a'); fs.default.extra = a; export const seen = Array`;
    const reference = new WeakRef((await run(code)) as object);
    runtime.teardown();
    return reference;
  };
  const reference = await finish();
  for (let round = 0; round < 10 && reference.deref(); round++) {
    await setImmediate();
    collect();
  }
  expect(reference.deref()).toBeUndefined();
  expect(cache.config).toBeDefined();
});

test('a new manual mock is found after invalidate', async () => {
  const { run, write, path, cache } = project({ 'node_modules/a/index.js': 'module.exports = 1' });
  expect(await run('exports.seen = require("a")')).toBe(1);
  write('__mocks__/a.js', 'module.exports = 2');
  cache.invalidate([path('__mocks__/a.js')]);
  expect(await run('exports.seen = require("a")')).toBe(2);
});

test('a script is dropped once many files have gone without it', () => {
  const { newCache, path } = project({ 'rare.js': '', 'common.js': '' });
  const cache = newCache();
  const [rare, common] = [cache.compiled(path('rare.js')), cache.compiled(path('common.js'))];
  for (let file = 0; file < 200; file++) {
    expect(cache.compiled(path('common.js'))).toBe(common);
    cache.trim();
  }
  expect(cache.compiled(path('rare.js'))).not.toBe(rare);
});

describe('the code cache', () => {
  const big = (answer: number) => `module.exports = () => ${answer} // ${'-'.repeat(20_000)}`;

  function saved() {
    const sample = project({ 'big.js': big(1) });
    const nextRun = async () => {
      const cache = sample.newCache();
      const seen = await sample.open({ cache }).run('exports.seen = require("./big")()');
      cache.persist();
      return { seen, rejected: cache.compiled(sample.path('big.js')).script.cachedDataRejected };
    };
    const entries = () =>
      readdirSync(sample.path('.cache/code')).map((name) => sample.path(`.cache/code/${name}`));
    return { ...sample, nextRun, entries };
  }

  test('is used by the next run, but not for another source of the same length', async () => {
    const { nextRun, write } = saved();
    await nextRun();
    expect(await nextRun()).toEqual({ seen: 1, rejected: false });
    write('big.js', big(2));
    expect(await nextRun()).toEqual({ seen: 2, rejected: undefined });
  });

  test.each([
    ['emptied', () => Buffer.alloc(0)],
    ['cut short', (bytes: Buffer) => bytes.subarray(0, 100)],
    ['overwritten', (bytes: Buffer) => bytes.fill(0xff, 80)],
  ])('is replaced when %s', async (_, damage) => {
    const { nextRun, entries } = saved();
    await nextRun();
    for (const entry of entries()) writeFileSync(entry, damage(readFileSync(entry)));
    expect(await nextRun()).toEqual({ seen: 1, rejected: undefined });
    expect(await nextRun()).toEqual({ seen: 1, rejected: false });
  });
});
