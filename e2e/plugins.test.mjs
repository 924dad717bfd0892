import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { project } from './support/project.mjs';

const passing = { 'a.test.js': `test('a', () => {})` };
const configured = (jest, files) => project({ 'package.json': { jest }, ...passing, ...files });
const NEVER = 'new Promise(() => {})';

describe('a promise that nothing can settle', () => {
  const cases = [
    ['globalSetup', './p.js', `() => ${NEVER}`, /globalSetup .*p\.js/],
    ['globalTeardown', './p.js', `() => ${NEVER}`, /globalTeardown .*p\.js/],
    [
      'reporters',
      ['./p.js'],
      `class { onTestResult() { return ${NEVER}; } }`,
      /onTestResult of the reporter .*p\.js/,
    ],
    ['testSequencer', './p.js', `class { sort() { return ${NEVER}; } }`, /the test sequencer/],
    ['filter', './p.js', `() => ${NEVER}`, /the filter .*p\.js/],
    ['testResultsProcessor', './p.js', `() => ${NEVER}`, /testResultsProcessor .*p\.js/],
  ];
  for (const [option, value, code, name] of cases) {
    test(`fails the run, and names ${option}`, async () => {
      const run = await configured(
        { [option]: value },
        { 'p.js': `module.exports = ${code}` },
      ).cli();
      assert.equal(run.code, 1);
      assert.match(run.stderr, new RegExp(`Gave up waiting for ${name.source}`));
    });
  }

  test('fails the run, and names the config', async () => {
    const run = await project({ ...passing, 'jest.config.mjs': `await ${NEVER};` }).cli();
    assert.equal(run.code, 1);
    assert.match(run.stderr, /Gave up waiting for the config .*jest\.config\.mjs/);
  });

  test('fails its file in band, and the others still run', async () => {
    const stuck = { 'b.test.mjs': `await ${NEVER}; // The larger file starts first.` };
    const { code, files, verdicts } = await project({ ...passing, ...stuck }).run(['-i']);
    assert.equal(code, 1);
    assert.match(files['b.test.mjs'].message, /nothing is left to settle/);
    assert.deepEqual(verdicts, { a: 'passed' });
  });
});

describe('what blocks the main process', { concurrency: true }, () => {
  const sleep = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50)';

  test('is named and waited for in globalSetup', async () => {
    const setup = `module.exports = () => { while (!require('fs').existsSync('go')) ${sleep}; };`;
    const made = configured({ globalSetup: './setup.js' }, { 'setup.js': setup });
    const { until, done } = made.start();
    await until(/Still waiting for globalSetup .*setup\.js/);
    made.write({ go: '' });
    assert.equal((await done).code, 0);
  });

  test('is named and ends the run in a test', async () => {
    const made = project({ 'a.test.js': `test('loops', () => { for (;;) ${sleep}; }, 100);` });
    const { code, stderr } = await made.cli(['-i']);
    assert.equal(code, 1);
    assert.match(stderr, /blocked for 5 s in "loops" \(.*a\.test\.js\)/);
  });
});

describe('plug-ins', () => {
  test("get testPathPatterns as an array that is also Jest's object", async () => {
    const say = `const say = (who, { testPathPatterns: it }) => console.log(who, it.patterns[0], it.isSet(), it[0]);`;
    const { stdout, code } = await configured(
      {
        globalSetup: './setup.js',
        testSequencer: './order.js',
        testEnvironment: './env.js',
        reporters: ['./report.js'],
      },
      {
        'setup.js': `${say} module.exports = (config) => say('setup', config);`,
        'order.js': `${say} module.exports = class { constructor(it) { say('order', it.globalConfig); } sort = (all) => all; };`,
        'report.js': `${say} module.exports = class { constructor(config) { say('report', config); } };`,
        'env.js': `${say} module.exports = class extends require('jest-environment-node').default {
          constructor(config, context) { super(config, context); say('env', config.globalConfig); } };`,
      },
    ).cli(['a.t']);
    assert.equal(code, 0);
    for (const who of ['setup', 'order', 'report', 'env'])
      assert.match(stdout, new RegExp(`${who} a.t true a.t`));
  });

  test('see the globals that globalSetup left, with one worker, and else run in a child', async () => {
    const made = configured(
      { globalSetup: './setup.js' },
      {
        'setup.js': `module.exports = () => {
          process.on('exit', () => {});
          process.env.HOST = process.pid;
          if (process.env.LEAVE) globalThis.store = { url: 'memory:' };
        };`,
        'a.test.js': `test('sees', () => expect(globalThis.store.url).toBe('memory:'));`,
        'b.test.js': `test('in a child', () => expect(process.pid).not.toBe(+process.env.HOST));`,
      },
    );
    const left = await made.run(['-w1'], { env: { LEAVE: '1' } });
    assert.deepEqual(left.verdicts, { sees: 'passed', 'in a child': 'failed' });
    assert.deepEqual((await made.run(['-w1'])).verdicts, {
      sees: 'failed',
      'in a child': 'passed',
    });
  });
});

test("a project's own flag reaches tests in workers, and a likely slip gets a warning", async () => {
  const { code, stderr } = await project({
    'a.test.js': `test('a', () => expect(process.argv).toContain('--shop=demo'));`,
  }).cli(['--shop=demo', '--testTimout=5']);
  assert.equal(code, 0);
  assert.match(stderr, /no flag --testTimout.*Did you mean "--testTimeout"/);
  assert.doesNotMatch(stderr, /--shop/);
});
