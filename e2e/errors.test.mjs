import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bystanders, bystanderVerdicts, forEachPool } from './support/each-pool.mjs';
import { project } from './support/project.mjs';

const HOSTILE = `new Proxy({}, new Proxy({}, { get: () => () => { throw new Error('trap'); } }))`;

const THROWN = {
  nothing: ['undefined', /thrown: undefined/],
  proxy: [HOSTILE, /throws when it is read/],
  bigint: ['10n', /thrown: 10n/],
  cycle: ['(() => { const a = {}; a.a = a; return a; })()', /Circular/],
  getter: ['{ get message() { throw 1; }, get stack() { throw 2; } }', /thrown:/],
  huge: ["'x'.repeat(1e8)", /characters left out/],
  'huge error': ["new Error('x'.repeat(1e8))", /characters left out/],
  cause: ["new Error('outer', { cause: new Error('inner') })", /outer.*\[cause\]: Error: inner/s],
  'own cause': ["(() => { const e = new Error('self'); return (e.cause = e); })()", /self/],
  aggregate: ["new AggregateError([new Error('one'), 2n], 'all')", /all.*one.*2n/s],
  'odd details': ["Object.assign(new Error('odd'), { id: 1n, f() {}, at: /x/ })", /odd/],
};

forEachPool('errors', (workers) => {
  test('anything thrown fails its test with a bounded message', async () => {
    const source = Object.entries(THROWN)
      .map(([name, [value]]) => `test('${name}', () => { throw ${value}; });`)
      .join('\n');
    const { code, tests, verdicts } = await project({ ...bystanders, 'a.test.js': source }).run([
      workers,
    ]);
    assert.equal(code, 1);
    assert.equal(verdicts['bystander two'], 'passed');
    for (const [name, [, message]] of Object.entries(THROWN)) {
      assert.equal(verdicts[name], 'failed', name);
      assert.match(tests[name].failureMessages[0], message);
      assert.ok(tests[name].failureMessages[0].length < 500_000, name);
    }
  });

  test('a late failure is blamed on the test that started it', async () => {
    const { verdicts } = await project({
      ...bystanders,
      'late.test.js': `
        const after = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value));
        test('timer', () => { setTimeout(() => { throw new Error('late'); }); });
        test('innocent', () => after(20));
        test('never settles', () => { expect(new Promise(() => {})).resolves.toBe(1); });
        test('unawaited and right', () => { expect(after(5, 1)).resolves.toBe(1); });
        test('unawaited', () => { expect(after(60, 1)).resolves.toBe(2); });`,
      'last.test.js': `test('last timer', () => { setTimeout(() => expect(1).toBe(2), 10); });`,
      'rejection.test.js': `test('rejects', () => { Promise.reject(new Error('stray')); });`,
    }).run([workers]);
    assert.deepEqual(verdicts, {
      ...bystanderVerdicts,
      timer: 'failed',
      innocent: 'passed',
      'never settles': 'passed',
      'unawaited and right': 'passed',
      unawaited: 'failed',
      rejects: 'failed',
      'last timer': 'failed',
    });
  });

  test('what a file leaves behind never fails the next', async () => {
    const { code, verdicts } = await project({
      'first.test.js': `
        const boom = () => { throw new Error('left behind'); };
        test('leaves timers', () => {
          setTimeout(boom, 150);
          require('node:timers').setTimeout(boom, 150).unref();
        });\n//${' '.repeat(500)}`,
      'next.test.js': `test('waits', () => new Promise((resolve) => setTimeout(resolve, 300)));`,
    }).run([workers]);
    assert.deepEqual(verdicts, { 'leaves timers': 'passed', waits: 'passed' });
    assert.equal(code, 0);
  });

  test('an uncaught error fails its test, whichever realm made it or file began the work', async () => {
    const ways = {
      vm: `require('vm').runInNewContext('later(() => { throw new Error() })', { later: setTimeout })`,
      'vm rejection': `require('vm').runInNewContext('Promise.reject(new Error())')`,
      node: `const stream = require('fs').createReadStream('nowhere');
        while (!stream.destroyed) await new Promise(setImmediate)`,
      'shared expect': `shared(() => expect(1).toBe(2))`,
      'shared assert': `shared(() => require('assert').equal(1, 2))`,
      'shared rejection': `shared(async () => { throw 1; })`,
      'shared exit': `shared(() => { try { process.exit(0); } catch {} })`,
    };
    const files = Object.entries(ways).map(([name, code]) => [
      `${name}.test.js`,
      `test('${name}', async () => {
        ${code};
        await new Promise(shared);
        await new Promise((resolve) => setTimeout(resolve, 10));
      });`,
    ]);
    const { verdicts } = await project({
      ...Object.fromEntries(files),
      'package.json': { jest: { testEnvironment: './shared.js' } },
      'shared.js': `
        const waiting = [];
        let poller;
        module.exports = class extends require('jest-environment-node').TestEnvironment {
          async setup() {
            this.global.shared = (callback) => {
              waiting.push(callback);
              poller ??= setInterval(() => waiting.shift()?.(), 1).unref();
            };
          }
        };`,
    }).run([workers]);
    for (const name of Object.keys(ways)) assert.equal(verdicts[name], 'failed', name);
  });

  test('I/O that fails after the last test is a warning', async () => {
    const { code, stderr } = await project({
      'a.test.js': `test('a', () => {
        require('fs').createReadStream('nowhere');
        setTimeout(() => {}, 40);
      });`,
    }).run([workers]);
    assert.equal(code, 0);
    assert.match(stderr, /had ended, probably .*a\.test\.js[^]*ENOENT/);
  });

  test('a file that cannot load says where and why, and the others run', async () => {
    const { code, files, verdicts } = await project({
      ...bystanders,
      'syntax.test.ts': `test('a', () => {\n  const x: number = ;\n});`,
      'missing.test.js': `\nrequire('./nowhere');`,
      'empty.test.js': '',
    }).run([workers]);
    assert.equal(code, 1);
    assert.deepEqual(verdicts, bystanderVerdicts);
    assert.match(files['syntax.test.ts'].message, /syntax.test.ts.*2:\d+/s);
    assert.match(
      files['missing.test.js'].message,
      /Cannot find module '.\/nowhere'.*missing.test.js:2/s,
    );
    assert.match(files['empty.test.js'].message, /at least one test/);
  });

  test('gigabytes of console output are cut short', async () => {
    const { code, output } = await project({
      ...bystanders,
      'loud.test.js': `test('loud', () => {
        const line = 'x'.repeat(1e6);
        for (let n = 0; n < 3000; n++) console.log(line);
      });`,
    }).run([workers]);
    assert.equal(code, 0);
    assert.match(output, /The rest is left out/);
    assert.ok(output.length < 12e6);
  });
});

test('a stack shows source positions, a code frame and none of our frames', async () => {
  const { stderr, tests } = await project({
    'sum.ts': `type N = number;\n\nexport function sum(a: N): N {\n  throw new Error('no ' + a);\n}`,
    'sum.test.ts': `import { sum } from './sum';\n\ntest('sums', () => {\n  sum(1);\n});`,
  }).run();
  const places = tests.sums.failureMessages[0].match(/[\w.]+:\d+:\d+/g);
  assert.deepEqual(places, ['sum.ts:4:9', 'sum.test.ts:4:3']);
  assert.match(stderr, /> 4 \| {3}throw new Error/);
});
