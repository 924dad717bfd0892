import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project } from './support/project.mjs';

const SLEEP = `const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  jest.setTimeout(1e8);`;

// Each waits for longer than a run may take.
const IDLE = {
  'node.test.js': `${SLEEP}
    test('clocks', async () => {
      const read = () => [Date.now(), +new Date(), performance.now(), process.uptime() * 1000];
      const before = read();
      await sleep(600_000);
      read().forEach((now, index) => expect(now - before[index]).toBeGreaterThan(599_000));
      expect(new Date()).toBeInstanceOf(Date);
    });
    test('modules, snapshots, logs and stacks are no touch', async () => {
      expect(require('./late.ts').late).toMatchSnapshot();
      expect(1).toMatchInlineSnapshot();
      console.log(new Error('logged').stack);
      expect(() => expect({ a: 1 }).toEqual({ a: 2 })).toThrow();
    });
    test('fake timers start from it', () => {
      const now = Date.now();
      jest.useFakeTimers();
      expect(Date.now()).toBeGreaterThanOrEqual(now);
      expect(jest.getRealSystemTime()).toBeGreaterThanOrEqual(now);
      jest.useRealTimers();
    });
    test('too slow', () => sleep(900_000), 300_000);`,
  'late.ts': `export const late: string = 'late';`,
  'dom.test.js': `/** @jest-environment jsdom */ ${SLEEP}
    test('jsdom', async () => {
      document.cookie = 'a=1; max-age=300';
      const inner = document.body.appendChild(document.createElement('iframe')).contentWindow;
      const read = () => [window, inner].flatMap((the) =>
        [the.Date.now(), the.performance.now(), new the.Event('e').timeStamp, new the.File([], 'f').lastModified]);
      const before = read();
      await sleep(600_000);
      await new Promise(requestAnimationFrame);
      read().forEach((now, index) => expect(now - before[index]).toBeGreaterThan(599_000));
      expect(document.cookie).toBe('');
    });`,
  'next.test.js': `test('true time', () => {
      const fs = require('node:fs');
      fs.writeFileSync('now', '');
      expect(Math.abs(Date.now() - fs.statSync('now').mtimeMs)).toBeLessThan(100_000);
    });`,
};

for (const workers of ['-w1', '-i']) {
  test(`idle time is skipped, and the run says so (${workers})`, async () => {
    const app = project(IDLE).link('jsdom');
    const { tests, files, stderr } = await app.run([workers]);
    const failed = Object.values(tests).filter(({ status }) => status !== 'passed');
    assert.deepEqual(
      failed.map(({ title }) => title),
      ['too slow'],
      stderr,
    );
    assert.equal(Object.keys(tests).length, 6);
    assert.match(failed[0].failureMessages[0], /Exceeded timeout of 300000 ms/);
    assert.ok(tests.clocks.duration >= 599_000);
    assert.match(files['node.test.js'].message, /skipped \d+\.\d s of waiting.*--realTime/);
    assert.match(stderr, /^Waiting: +1[45]\d\d\.\d s skipped$/m);
  });
}

test('the flag, the option and the docblock each turn it off', async () => {
  const body = `${SLEEP} test('waits', async () => { await sleep(400); throw new Error('red'); });`;
  const skips = async (files, ...flags) =>
    /skipped .* of waiting/.test((await project(files).cli(flags)).stderr);
  assert.equal(await skips({ 'a.test.js': body.replace('400', '600_000') }), true);
  assert.equal(await skips({ 'a.test.js': body }, '--realTime'), false);
  assert.equal(await skips({ 'a.test.js': `/** @real-time */ ${body}` }), false);
  const option = { jest: { realTime: true } };
  assert.equal(await skips({ 'a.test.js': body, 'package.json': option }), false);
});

test('catching up with real time is no hang, and counts for no timeout', async () => {
  const { code, stderr } = await project({
    'a.test.js': `${SLEEP}
      test('waits', () => sleep(4000));
      test('touches', async () => {
        const fs = require('node:fs');
        const before = Date.now();
        fs.writeFileSync('file', '');
        await null;
        expect(fs.statSync('file').mtimeMs).toBeGreaterThan(before - 50);
      }, 2500);`,
  }).cli(['--hangFactor=1']);
  assert.equal(code, 0, stderr);
});

test("a custom environment's own realm has the file's clock too", async () => {
  const { code, stderr } = await project({
    'environment.js': `
      const { TestEnvironment } = require('jest-environment-node');
      module.exports = class extends TestEnvironment {
        async setup() { this.global.hostNow = () => Date.now(); }
      };`,
    'a.test.js': `/** @jest-environment ./environment.js */ ${SLEEP}
      test('agrees', async () => {
        await sleep(600_000);
        expect(Math.abs(hostNow() - Date.now())).toBeLessThan(100_000);
      });`,
  }).cli([]);
  assert.equal(code, 0, stderr);
});
