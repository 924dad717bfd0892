import assert from 'node:assert/strict';
import fs from 'node:fs';
import { describe, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { project, start } from './support/project.mjs';

const DRIVER = fileURLToPath(new URL('support/transform-files.mjs', import.meta.url));
const SEED = Number(process.env.KEYS_SEED ?? 1);
const PASSES = Number(process.env.KEYS_PASSES ?? 1);
/** What was written this long ago has a stamp that can be trusted. */
const SETTLE_MS = 60;

async function transform(p, env) {
  const run = await start(process.execPath, [DRIVER], { cwd: p.dir, env }).done;
  assert.equal(run.code, 0, run.output);
  return JSON.parse(run.stdout);
}

/** A transformer whose key and output are both `expression`, after `setUp` has run as it loads. */
const transformerOf = (expression, setUp = '') => `
  const fs = require('fs');
  ${setUp};
  const describe = (source, path) => JSON.stringify([source, ${expression}]);
  exports.getCacheKey = describe;
  exports.process = (...args) => ({ code: 'module.exports = ' + describe(...args) });`;

test('a remembered key gives what asking would, after edits to every kind of input', async () => {
  const p = project({
    'src/a.txt': 'a',
    'src/b.txt': 'b',
    'at-load.txt': '',
    'once.txt': '',
    'sized.txt': '',
    'sides/a.txt': '',
    'sides/b.txt': '',
    'listed/first': '',
    'helper/index.js': 'module.exports = 0;',
    'plugin.js': 'module.exports = 0;',
    'node_modules/dep/index.js': `module.exports = require('./inner');`,
    'node_modules/dep/inner.js': 'module.exports = 0;',
    'transformer.js': `
      const fs = require('fs');
      const { readFileSync } = fs;
      const { env } = process;
      const atLoad = [readFileSync('at-load.txt', 'utf8'), env.AT_LOAD, require('./helper')];
      const optional = (name) => { try { return require(name); } catch { return 'none'; } };
      const sources = new Map();
      let once;
      function describe(source, path) {
        sources.set(require('path').basename(path), source);
        return JSON.stringify([
          source, atLoad, require('dep'), optional('extra'),
          (once ??= readFileSync('once.txt').toString()),
          readFileSync(path.replace(/src(?=.\\w.txt$)/, 'sides'), 'utf8'),
          sources.get('a.txt') ?? readFileSync('src/a.txt', 'utf8'),
          fs.existsSync('flag'), fs.readdirSync('listed'), fs.statSync('sized.txt').size,
          env.PER_KEY, 'PRESENT' in process.env, Object.keys(env).filter((name) => /^N\\d/.test(name)),
        ]);
      }
      exports.getCacheKey = describe;
      // As with a Babel plugin, the key does not cover this module.
      exports.process = (...args) => ({
        code: 'module.exports = ' + describe(...args) + '; // ' + require('./plugin'),
      });`,
  });
  const env = {};
  const text = (name) => (n) => p.write({ [name]: String(n) });
  const module = (name) => (n) => p.write({ [name]: `module.exports = ${n};` });
  const toggle = (name) => (n) => (p.has(name) ? fs.rmSync(p.path(name)) : module(name)(n));
  const edits = {
    source: text('src/a.txt'),
    'file read at load': text('at-load.txt'),
    'file read once': text('once.txt'),
    'file read for one source': text('sides/b.txt'),
    size: () => fs.appendFileSync(p.path('sized.txt'), 'x'),
    listing: (n) => text(`listed/${n}`)(n),
    existence: toggle('flag'),
    'shadowing module': toggle('helper.js'),
    'optional package': toggle('node_modules/extra/index.js'),
    'installed module': module('node_modules/dep/inner.js'),
    plugin: module('plugin.js'),
    'variable read at load': (n) => (env.AT_LOAD = String(n)),
    'variable read for a key': (n) => (env.PER_KEY = String(n)),
    'presence of a variable': () => (env.PRESENT ? delete env.PRESENT : (env.PRESENT = '1')),
    'names of the variables': (n) => (env[`N${n}`] = ''),
    'unread file': text('listed/first'),
    'unread variable': (n) => (env.TMPDIR = p.path(`tmp${n}`)),
  };
  env.TMPDIR = p.dir;

  let state = SEED;
  const random = () => (state = (state * 48_271) % 2_147_483_647);
  const rounds = Array.from({ length: PASSES }, () => Object.keys(edits))
    .flat()
    .map((name) => [random(), name])
    .sort(([a], [b]) => a - b);

  await sleep(SETTLE_MS);
  let last = await transform(p, env);
  for (const [n, name] of rounds) {
    edits[name](n);
    await sleep(SETTLE_MS);
    const now = await transform(p, env);
    const where = `seed ${SEED}, after the edit "${name}"`;
    assert.deepEqual(now.cached, now.fresh, where);
    assert.equal(now.loaded, String(now.fresh) !== String(last.fresh), where);
    last = now;
  }
  assert.equal((await transform(p, env)).loaded, false);
});

describe('a warm run', () => {
  const twice = async (transformer, files, between) => {
    const p = project({ 'src/a.txt': 'a', 'transformer.js': transformer, ...files });
    await transform(p);
    between?.(p);
    return transform(p);
  };

  const LOADED = {
    'reads the clock': transformerOf('new Date().getFullYear()'),
    'takes a random number': transformerOf('salt > 1', 'const salt = Math.random()'),
    'starts a process': transformerOf(`require('child_process').spawnSync('absent').status`),
    'reads asynchronously': transformerOf(1, `fs.promises.readFile('package.json')`),
    'patches a module of Node': transformerOf(1, `require('os').hostname = () => 'patched'`),
    'sets a global': transformerOf(1, 'globalThis.extra = 1'),
    'adds a require hook': transformerOf(1, `require.extensions['.txt'] = () => {}`),
    'sets a variable that may be secret': transformerOf(1, `process.env.TOKEN = 'secret'`),
    'is created asynchronously': `exports.createTransformer = async () => ({ process: () => ({ code: '' }) });`,
  };
  for (const [deed, transformer] of Object.entries(LOADED)) {
    test(`loads a transformer that ${deed}`, async () => {
      assert.equal((await twice(transformer)).loaded, true);
    });
  }

  test('loads a transformer once a module that it generates is gone', async () => {
    const transformer = transformerOf(1, `fs.writeFileSync('made.js', '')`);
    assert.equal((await twice(transformer, {}, (p) => fs.rmSync(p.path('made.js')))).loaded, true);
  });

  test('does not load a transformer that is the first to use a module of Node', async () => {
    const uses = `['child_process', 'dns', 'vm', 'worker_threads'].map(require)`;
    assert.equal((await twice(transformerOf(1, uses))).loaded, false);
  });

  test('does not load an ES module with no key and a log, and sets its variable', async () => {
    const { loaded, variable } = await twice(`
      import fs from 'node:fs';
      fs.appendFileSync('loads.log', process.pid + '\\n');
      process.env.SET_BY_TRANSFORMER = '1';
      export default { process: () => ({ code: String(Date.now()) }) };`);
    assert.deepEqual([loaded, variable], [false, '1']);
  });
});

test('two workers compile each file once, and a warm run loads no transformer', async () => {
  const shared = Array.from({ length: 6 }, (_, i) => `m${i}.js`);
  const suite = (own, other) => `
    // The two workers set out together.
    require('fs').writeFileSync('${own}.ready', '');
    while (!require('fs').existsSync('${other}.ready'));
    ${shared.map((name) => `require('./${name}');`).join('\n')}
    test('beside ${other}', () => {});`;
  const p = project({
    'package.json': { jest: { transform: { '\\.js$': './transformer.cjs' } } },
    'transformer.cjs': `
      const fs = require('fs');
      const log = (line) => fs.appendFileSync(__dirname + '/calls.log', line + '\\n');
      const pause = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
      log('loaded');
      exports.getCacheKey = (source) => source;
      exports.process = (code, path) => {
        log(require('path').basename(path));
        pause(20);
        return { code };
      };`,
    ...Object.fromEntries(shared.map((name) => [name, ''])),
    'a.test.js': suite('a', 'b'),
    'b.test.js': suite('b', 'a'),
  });
  assert.equal((await p.run(['-w2'])).code, 0);
  const compiled = p.read('calls.log').match(/^.*\.js$/gm);
  assert.deepEqual(compiled.sort(), ['a.test.js', 'b.test.js', ...shared]);

  fs.rmSync(p.path('calls.log'));
  assert.equal((await p.run(['-w2'])).code, 0);
  assert.equal(p.has('calls.log'), false);
});

test('a transformer that reads a stack through a TypeScript test is not loaded again', async () => {
  const p = project({
    'package.json': { jest: { transform: { '\\.txt$': './node_modules/own/index.js' } } },
    'node_modules/own/index.js': `
      require('fs').appendFileSync('loads.log', 'loaded');
      exports.getCacheKey = (source) => source;
      exports.process = (source) => {
        Error.stackTraceLimit = Infinity;
        return { code: '// ' + (source.startsWith('new') && new Error().stack.length) };
      };`,
    'a.txt': 'a',
    'b.txt': 'b',
    'a.test.ts': `import { test } from 'quipt';\nrequire('./a.txt'), require('./b.txt'), test('t', () => {});`,
  });
  // The test file is compiled first, so that nothing has loaded the parser when its map is made.
  await p.run(['--collectTests']);
  p.write({ 'a.txt': 'new a', 'b.txt': 'new b' });
  await sleep(SETTLE_MS);
  assert.equal((await p.run()).code, 0);
  fs.rmSync(p.path('loads.log'));
  assert.deepEqual([(await p.run()).code, p.has('loads.log')], [0, false]);
});

test('a warm run loads no Babel, until what its config reads changes', async () => {
  const p = project({
    'babel.config.js': `module.exports = { plugins: [['./plugin', require('./options')]] };`,
    'options.js': `exports.text = require('fs').readFileSync(__dirname + '/text', 'utf8');`,
    text: 'old',
    'plugin.js': `require('fs').appendFileSync(__dirname + '/loads.log', 'loaded');
      module.exports = (_, { text }) => ({
        visitor: { StringLiteral({ node }) { if (node.value === 'X') node.value = text; } },
      });`,
    'a.test.js': `test('is old', () => expect('X').toBe('old'));`,
  }).link('babel-jest', '@babel/core');
  await sleep(SETTLE_MS);
  assert.equal((await p.run()).code, 0);
  fs.rmSync(p.path('loads.log'));
  assert.deepEqual([(await p.run()).code, p.has('loads.log')], [0, false]);
  assert.equal((await p.write({ text: 'new' }).run()).verdicts['is old'], 'failed');
});

test('a watched transformer can use process.env in every way that it could unwatched', async () => {
  const uses = [
    `process.env.hasOwnProperty('GIVEN') && String(process.env) && process.env.constructor.name`,
    `Object.getOwnPropertyDescriptor(process.env, 'GIVEN')`,
    `structuredClone(process.env).GIVEN`,
    `JSON.parse(JSON.stringify(process.env)).GIVEN`,
    `Object.assign(Object.create(null, Object.getOwnPropertyDescriptors(process.env)), { GIVEN: 2 }).GIVEN`,
    `require('util').inspect(process.env).includes("GIVEN: 'x'")`,
  ];
  const p = project({
    'src/a.txt': 'a',
    'transformer.js': transformerOf('seen', `const seen = [${uses.join()}]`),
    'jest.config.json': JSON.stringify({ transform: { '\\.txt$': './transformer.js' } }),
    'a.test.js': `test('t', () => expect(require('./src/a.txt')).toMatchSnapshot());`,
  });
  for (const flags of [['--no-cache', '--ci=false'], ['--ci'], ['--ci']]) {
    const run = await p.cli(flags, { env: { GIVEN: 'x' } });
    assert.equal(run.code, 0, run.output);
  }
});
