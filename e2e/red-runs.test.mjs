import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project } from './support/project.mjs';

const PASSING = `test('adds', () => expect(require('./sum').sum(1, 2)).toBe(3));`;
const SUM = `exports.sum = (a, b) => a + b;\nexports.unused = () => 0;`;
const REPORTERS = ['default', 'html', 'junit', 'github-actions'];
const inActions = { env: { GITHUB_ACTIONS: 'true' } };

const htmlFailures = (p) =>
  JSON.parse(/id="report"[^>]*>(.*?)<\/script>/.exec(p.read('.quipt/report.html'))[1]).failures;

test('a run that fails though its tests pass says why in every report', async () => {
  const p = project({
    'jest.config.json': {
      collectCoverage: true,
      coverageThreshold: { global: { functions: 100 } },
      reporters: [...REPORTERS, './budget.js'],
    },
    'budget.js': `module.exports = class { getLastError() { return new Error('Over budget'); } };`,
    'sum.js': SUM,
    'sum.test.js': PASSING,
    '__snapshots__/sum.test.js.snap':
      '// Jest Snapshot v1, https://jestjs.io/docs/snapshot-testing\n\nexports[`gone 1`] = `1`;\n',
  });
  const { code, report, stderr } = await p.run([], inActions);

  assert.equal(code, 1);
  assert.deepEqual(
    report.runFailures.map(({ kind }) => kind),
    ['snapshots', 'reporter', 'coverage'],
  );
  const titles = report.runFailures.map(({ title }) => title);
  assert.deepEqual(
    htmlFailures(p).map(({ title }) => title),
    titles,
  );
  for (const title of titles) assert.ok(stderr.includes(`::error title=${title}::`), title);
  assert.match(stderr, /^A reporter failed the run\. .*budget\.js: Over budget$/m);
  assert.match(p.read('junit.xml'), /<testsuites [^>]*tests="4" failures="0" errors="3"/);
  assert.match(p.read('junit.xml'), /threshold is not met"[^>]*>\s*<error [^>]*functions/);
});

test('a globalTeardown that throws reaches the reports', async () => {
  const p = project({
    'jest.config.json': { globalTeardown: './down.js', reporters: REPORTERS },
    'down.js': `module.exports = () => { throw new Error('The database is busy'); };`,
    'sum.js': SUM,
    'sum.test.js': PASSING,
  });
  const { code } = await p.cli([]);

  assert.equal(code, 1);
  assert.match(JSON.stringify(htmlFailures(p)), /The database is busy/);
  assert.match(p.read('junit.xml'), /<error [^>]*The database is busy/);
});
