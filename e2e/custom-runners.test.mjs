// Runners written inline. The published ones are in hosts/runners.test.mjs.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project } from './support/project.mjs';

/** A runner without events, whose `body` sees `test`, `start`, `end`, `fail` and `this.options`. */
const runnerThat = (body) => `module.exports = class {
  constructor(config, context, options) { this.options = options; }
  async runTests(tests, watcher, start, result, fail) {
    for (const test of tests) {
      const end = (title, status, more) => result(test, { testResults: [{ title, status }], ...more });
      ${body}
    }
  }
};`;

const judging = runnerThat(`await start(test); await end(this.options.title, process.env.STATUS);`);

test('each project gives its runner its own options, and what it ran is never reused', async () => {
  const app = project({
    'package.json': {
      jest: {
        projects: [
          { testMatch: ['**/a.js'], runner: './runner.js', runnerOptions: { title: 'option' } },
          { testMatch: ['**/b.js'], runner: ['./runner.js', { title: 'tuple' }] },
          { testMatch: ['**/c.js'] },
        ],
      },
    },
    'runner.js': judging,
    'a.js': '',
    'b.js': '',
    'c.js': `test('plain', () => {});`,
  });
  for (const [STATUS, expected] of [
    ['passed', 0],
    ['failed', 1],
  ]) {
    const { code, verdicts } = await app.run(['--reuse'], { env: { STATUS } });
    assert.deepEqual(verdicts, { option: STATUS, tuple: STATUS, plain: 'passed' });
    assert.equal(code, expected);
  }
});

test("a subclass of jest-runner chooses files, and runs them on Quipt's workers", async () => {
  const { code, verdicts } = await project({
    'package.json': { jest: { runner: './runner.js', globalSetup: './setup.js' } },
    'setup.js': `module.exports = () => require('quipt').provide('port', 80);`,
    'runner.js': `module.exports = class extends require('jest-runner').default {
      runTests(tests, ...rest) {
        const config = { ...tests[0].context.config, globals: { changed: true } };
        const kept = tests.filter(({ path }) => path.includes('kept'));
        return super.runTests(kept.map((test) => ({ ...test, context: { config } })), ...rest);
      }
    };`,
    'kept.test.js': `test('kept', () => expect([changed, require('quipt').inject('port')]).toEqual([true, 80]));`,
    'left.test.js': `test('left', () => expect(1).toBe(2));`,
  }).run();
  assert.deepEqual([code, verdicts], [0, { kept: 'passed' }]);
});

for (const [fault, body, message] of [
  ['never ends a file', 'await start(test);', /ended without giving its result/],
  [
    'counts no failure but lists one',
    `await end('t', 'failed', { numFailingTests: 0 });`,
    /1 failed/,
  ],
  ['needs the haste map', 'test.context.hasteFS;', /needs Jest's context.hasteFS/],
  ['can never settle', 'await new Promise(() => {});', /runner .*runner.js/],
]) {
  test(`a runner that ${fault} fails the run`, async () => {
    const { code, output } = await project({
      'package.json': { jest: { runner: './runner.js' } },
      'runner.js': runnerThat(body),
      'a.test.js': '',
    }).cli();
    assert.equal(code, 1);
    assert.match(output, message);
  });
}
