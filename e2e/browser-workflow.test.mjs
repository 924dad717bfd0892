// The flags and reports around a run, when its files are in a browser.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { join } from 'node:path';
import { before, describe, test } from 'node:test';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { browserProject, messageOf, patient, skip } from './support/browser.mjs';
import { project, repository } from './support/project.mjs';

const inBrowser = (source) => `/** @jest-environment browser */\n${source}`;

const turn = (name) => `test('${name}', () => new Promise((done) => setTimeout(done, 200)));`;

describe('files that name the browser in a docblock', { skip }, () => {
  let app;
  let run;

  before(async () => {
    const shared = { testEnvironmentOptions: { browser: 'chromium' }, testTimeout: 30_000 };
    const projects = [
      { ...shared, testMatch: ['<rootDir>/*.test.js'] },
      { ...shared, testMatch: ['<rootDir>/turns/*.js'], maxWorkers: 1 },
    ];
    app = project({
      'package.json': { jest: { projects, globalSetup: './start.js' } },
      'start.js': `module.exports = () => require('quipt').provide('ports', new Map([['db', 5432n]]));`,
      'inject.test.js': inBrowser(`
        test('injects', () => expect(require('quipt').inject('ports')).toStrictEqual(new Map([['db', 5432n]])));`),
      'logs.test.js': inBrowser(`
        test('quiet', () => console.log('from a pass'));
        test('loud', () => { console.log('from a failure'); throw new Error('on purpose'); });`),
      'only.test.js': inBrowser(`test.only('focused', () => {});`),
      'retry.test.js': inBrowser(`let runs = 0; test('rescued', () => expect(++runs).toBe(2));`),
      'turns/a.js': inBrowser(turn('a')),
      'turns/b.js': inBrowser(turn('b')),
    });
    const flags = [
      '--silent=passed-only',
      '--forbidOnly',
      '--retry=1',
      '--logHeapUsage',
      '--profile',
    ];
    const reporters = ['default', 'junit', 'github-actions'].map((name) => `--reporters=${name}`);
    run = await app.run(['-w2', ...flags, ...reporters], {
      ...patient,
      env: { GITHUB_ACTIONS: 'true' },
    });
  });

  test('get what globalSetup provides', () => {
    assert.equal(run.verdicts.injects, 'passed', run.output);
  });

  test('follow --silent=passed-only, --forbidOnly and --retry', () => {
    assert.deepEqual(
      [...new Set(run.output.match(/^ +from a \w+/gm).map((line) => line.trim()))],
      ['from a failure'],
    );
    assert.match(run.files['only.test.js'].message, /forbidOnly/);
    assert.equal(run.tests.rescued.flaky, true);
  });

  test("take turns under a project's maxWorkers", () => {
    const [first, second] = [run.tests.a, run.tests.b].sort((a, b) => a.startAt - b.startAt);
    assert.ok(first.startAt + first.duration <= second.startAt);
  });

  test('are in every report', () => {
    assert.match(app.read('junit.xml'), /name="loud"[^]*on purpose/);
    assert.match(run.output, /::error file=.*logs\.test\.js,line=4,/);
    assert.match(run.output, /inject\.test\.js.*\d+ MB heap size/);
    assert.match(run.output, /Costliest tests[^]*turns\/a\.js › a/);
  });
});

test('a shard in a browser merges with one in Node', { skip }, async () => {
  const app = browserProject(
    {
      'sign.js': `exports.sign = (n) => {\n  if (n < 0) return '-';\n  return '+';\n};`,
      'page.test.js': `test('page', () => expect(require('./sign').sign(-1)).toBe(typeof document));`,
      'node.test.js': `/** @jest-environment node */\ntest('node', () => void require('./sign').sign(1));`,
    },
    { collectCoverage: true, coverageReporters: ['json'] },
  );
  for (const shard of ['1/2', '2/2'])
    await app.cli([`--shard=${shard}`, '--reporters=blob'], patient);
  const { tests, verdicts } = await app.run(['--mergeReports']);
  assert.deepEqual(verdicts, { node: 'passed', page: 'failed' });
  assert.match(messageOf(tests.page), /Expected: "object"/);
  const { b } = JSON.parse(app.read('coverage/coverage-final.json'))[app.path('sign.js')];
  assert.deepEqual(Object.values(b), [[1, 1]]);
});

test('--headed gives DevTools the sources, and --bailTests stops the file', { skip }, async () => {
  const source = `interface Moved {
      down: true;
    }
    export const fail = (): never => { throw new Error('here'); };`;
  // This platform draws a window where there is no display.
  const launchOptions = { args: ['--ozone-platform=headless'] };
  const app = browserProject(
    {
      'fail.ts': source,
      'a.test.js': `
        test('shows', () => {
          const observer = new MutationObserver(() => {});
          observer.observe(document.documentElement, { childList: true });
          require('./fail');
          const [script] = observer.takeRecords()[0].addedNodes;
          throw new Error(JSON.stringify([navigator.userAgent, script.textContent]));
        });
        test('is not waited for', () => new Promise(() => {}));`,
    },
    { testEnvironmentOptions: { launchOptions } },
  );
  const { output, tests, verdicts } = await app.run(['--headed', '--bailTests=1'], patient);
  assert.deepEqual(verdicts, { shows: 'failed', 'is not waited for': 'pending' }, output);

  const [agent, script] = JSON.parse(/\[.*\]/.exec(messageOf(tests.shows))[0]);
  assert.doesNotMatch(agent, /Headless/);
  const map = new TraceMap(atob(/sourceMappingURL=data:.*;base64,(.*)$/.exec(script)[1]));
  const lines = script.split('\n');
  const at = lines.findIndex((line) => line.includes('throw'));
  const place = originalPositionFor(map, { line: at + 1, column: lines[at].indexOf('throw') });
  assert.deepEqual([place.line, place.column, map.sourcesContent], [4, 39, [source]]);
});

test('the example passes', { skip }, async () => {
  const app = project().link('react', 'react-dom', '@testing-library');
  fs.cpSync(join(repository, 'examples/browser'), app.dir, { recursive: true });
  const { code, output, report } = await app.run(['--testTimeout=30000', '-u'], patient);
  assert.deepEqual([code, report.numPassedTests], [0, 3], output);
  assert.doesNotMatch(output, /console\.(error|warn)/);
});
