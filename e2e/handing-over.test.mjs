import assert from 'node:assert/strict';
import { test } from 'node:test';
import { browserProject, patient, skip } from './support/browser.mjs';
import { project } from './support/project.mjs';

const providing = (values) => `module.exports = () => {
  for (const [key, value] of Object.entries(${values})) require('quipt').provide(key, value);
};`;

test("a file injects the root's values and its own project's, and reuse follows them", async () => {
  const injecting = (name, body) =>
    `const { inject } = require('quipt'); test('${name}', () => { ${body} });`;
  const made = project({
    'package.json': {
      jest: {
        globalSetup: './root.js',
        projects: [
          { testMatch: ['**/a.test.js'], globalSetup: './own.js' },
          { testMatch: ['**/b.test.js'] },
        ],
      },
    },
    'root.js': providing(`{ who: 'root', ports: new Map([['db', 5432]]) }`),
    'own.js': providing('{ who: process.env.WHO }'),
    'a.test.js': injecting(
      'own',
      `expect(inject('who')).toBe('a'); expect(inject('ports')).toStrictEqual(new Map([['db', 5432]]));`,
    ),
    'b.test.js': injecting('root', `expect(inject('who')).toBe('root');`),
  });
  const run = (WHO) => made.run(['--reuse', '-w1'], { env: { WHO } });
  assert.deepEqual((await run('a')).verdicts, { own: 'passed', root: 'passed' });
  const changed = await run('other');
  assert.deepEqual(changed.verdicts, { own: 'failed', root: 'passed' });
  assert.equal(changed.files['b.test.js'].reused, true);
});

test('--bailTests counts across files, and --silent=passed-only keeps the logs of failures', async () => {
  const file = (name) => `console.log('${name} loads');
    test('${name}1', () => console.log('noise'));
    test('${name}2', () => { console.log('${name} clue'); throw new Error(); });
    test('${name}3', () => {});`;
  const made = project({
    'a.test.js': `${file('a')} // First.`,
    'b.test.js': `${file('b')} `,
    'c.test.js': file('c'),
  });
  const { code, verdicts, output } = await made.run([
    '-w1',
    '--bailTests=2',
    '--silent=passed-only',
    '--verbose',
  ]);
  assert.equal(code, 1);
  assert.deepEqual(verdicts, {
    a1: 'passed',
    a2: 'failed',
    a3: 'passed',
    b1: 'passed',
    b2: 'failed',
    b3: 'pending',
  });
  assert.deepEqual(output.match(/(?<=^ +)(noise|\w clue|\w loads)$/gm), [
    'a loads',
    'a clue',
    'b loads',
    'b clue',
  ]);
});

test('a file that --bailTests kept from running is not reused as a pass', async () => {
  const failing = (name) => `test('${name}', () => { throw new Error(); });`;
  const made = project({ 'a.test.js': `${failing('a')} // First.`, 'b.test.js': failing('b') });
  assert.deepEqual((await made.run(['-w1', '--reuse', '--bailTests=1'])).verdicts, { a: 'failed' });
  assert.deepEqual((await made.run(['-w1', '--reuse'])).verdicts, { a: 'failed', b: 'failed' });
});

test('inject gives jsdom and a browser copies of their own', { skip, ...patient }, async () => {
  const file = (environment) => `/** @jest-environment ${environment} */
    import { inject } from 'quipt';
    test('${environment}', () => expect(inject('all')).toStrictEqual(new Map([[1n, [new Date(0), Uint8Array.of(7)]]])));`;
  const { verdicts, output } = await browserProject(
    {
      'setup.js': providing('{ all: new Map([[1n, [new Date(0), Uint8Array.of(7)]]]) }'),
      'a.test.js': file('jsdom'),
      'b.test.js': file('browser'),
    },
    { globalSetup: './setup.js' },
  ).run(['-w1'], patient);
  assert.deepEqual(verdicts, { jsdom: 'passed', browser: 'passed' }, output);
});
