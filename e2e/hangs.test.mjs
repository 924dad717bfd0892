import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { bystanders, bystanderVerdicts, forEachPool } from './support/each-pool.mjs';
import { project } from './support/project.mjs';

const IMPATIENT = ['--hangFactor=3', '--testTimeout=500'];

forEachPool('a file that hangs', (workers) => {
  test('is stopped, and the test, hook or load that hung is named', async () => {
    const { code, verdicts, tests, files } = await project({
      ...bystanders,
      'loop.test.js': `
        test('finished', () => {});
        test('loops', () => { console.log('entering'); for (;;); });
        test('never reached', () => {});`,
      'microtasks.test.js': `test('spins', async () => { for (;;) await null; });`,
      'hook.test.js': `beforeAll(() => { for (;;); }); test('behind the hook', () => {});`,
      'load.test.js': `for (;;);`,
      'await.test.mjs': `await new Promise(() => {}); test('behind the await', () => {});`,
    }).run([workers, ...IMPATIENT]);

    assert.equal(code, 1);
    assert.deepEqual(verdicts, {
      ...bystanderVerdicts,
      finished: 'passed',
      loops: 'failed',
      'never reached': 'pending',
      spins: 'failed',
      'behind the hook': 'pending',
    });
    assert.match(tests.loops.failureMessages[0], /blocked for 1.5 s in "loops".*1 more test/s);
    assert.match(files['hook.test.js'].message, /blocked .* in a beforeAll hook/);
    assert.match(files['load.test.js'].message, /blocked .* while loading/);
    assert.match(files['await.test.mjs'].message, /while loading.*nothing is left to settle/s);
  });
});

describe('a slow synchronous test', () => {
  const slow = (timeout) => ({
    'slow.test.js': `test('slow', () => { for (const end = Date.now() + 900; Date.now() < end; ); }, ${timeout});`,
  });

  test('passes beyond its timeout, as under Jest', async () => {
    assert.deepEqual((await project(slow(100)).run()).verdicts, { slow: 'passed' });
  });

  test('is judged by its own timeout', async () => {
    const { verdicts } = await project(slow(9000)).run(['--hangFactor=1', '--testTimeout=100']);
    assert.deepEqual(verdicts, { slow: 'passed' });
  });

  test('has at least five seconds in band', async () => {
    const { verdicts } = await project(slow(100)).run(['--hangFactor=1', '-i']);
    assert.deepEqual(verdicts, { slow: 'passed' });
  });
});

test('a slow transformer is no hang, nor is the wait for it, but a loop after it is', async () => {
  const { verdicts } = await project({
    'package.json': { jest: { transform: { '\\.txt$': './transformer.js' } } },
    'transformer.js': `
      const pause = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2200);
      exports.getCacheKey = () => pause();
      exports.process = () => ({ code: '// ' + pause() });`,
    'slow.txt': '',
    'a.test.js': `test('compiles', () => void require('./slow.txt'));`,
    'b.test.js': `test('waits', () => void require('./slow.txt'));`,
    'c.test.js': `test('loops', () => { require('./slow.txt'); for (;;); });`,
  }).run(['-w3', '--hangFactor=2', '--testTimeout=1000']);
  assert.deepEqual(verdicts, { compiles: 'passed', waits: 'passed', loops: 'failed' });
});
