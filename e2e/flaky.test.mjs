// What retries, `--repeat` and `skipTest` know has to reach every report, and outlast a blob or reuse.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project } from './support/project.mjs';

const REPORTERS = ['default', 'junit', 'html'].map((name) => `--reporters=${name}`);
const SKIPS = `test('prints', () => require('quipt').skipTest('no <printer>'));`;
const LUCKY = `let attempts = 0;
  test('lucky', () => { if (++attempts < 2) throw new Error('unlucky ' + attempts); });`;

const pageData = (app) =>
  JSON.parse(/id="report"[^>]*>([^]*?)<\/script>/.exec(app.read('.quipt/report.html'))[1]);

test('a rescued test and a skip reason show in every report of a merged blob', async () => {
  const app = project({ 'a.test.js': LUCKY, 'b.test.js': SKIPS });
  assert.equal((await app.cli(['--retry=1', '--reporters=blob'])).code, 0);

  const { code, stderr, report, tests } = await app.run(['--mergeReports', ...REPORTERS]);
  assert.deepEqual([code, report.numFlakyTests, report.numPassedTests], [0, 1, 1]);
  assert.match(tests.lucky.earlierFailures[0][0], /unlucky 1/);
  assert.equal(tests.prints.skipReason, 'no <printer>');
  assert.match(stderr, /a\.test\.js › lucky passed after 1 failed attempt\s+unlucky 1/);
  assert.match(stderr, /1 test skipped: no <printer>[^]*1 passed, 2 total \(1 flaky\)/);
  assert.match(app.read('junit.xml'), /flakes="1"[^]*<flakyFailure message="Error: unlucky 1"/);
  assert.match(app.read('junit.xml'), /<skipped message="no &lt;printer&gt;"\/>/);
  const { flaky, rescues, files } = pageData(app);
  assert.deepEqual([flaky, rescues[0].lines[0][1]], [1, 'unlucky 1']);
  assert.equal(files[1].tests[0][3].text, 'no <printer>');

  const strict = await app.run(['--mergeReports', '--failOnFlakyTests']);
  assert.deepEqual([strict.code, strict.verdicts.lucky], [1, 'failed']);
  assert.match(strict.stderr, /● lucky\s+This test is flaky[^]*unlucky 1[^]*\(1 flaky\)/);
});

test('--repeat gives its rates to the reports, and counts rescues', async () => {
  const app = project({
    'a.test.js': `let attempts = 0;
      test('fine', () => {});
      test('rescued', () => expect(jest.getSeed() + attempts++).not.toBe(10));
      test('sometimes', () => expect(jest.getSeed()).not.toBe(11));`,
  });
  const flags = ['--repeat=2', '--seed=10', '--retry=1', ...REPORTERS];
  const { stderr, report, tests } = await app.run(flags);
  assert.deepEqual(
    Object.values(tests).map(({ status, flaky, repeats }) => [status, flaky, repeats]),
    [
      ['passed', undefined, { runs: 2, failed: 0, rescued: 0 }],
      ['passed', true, { runs: 2, failed: 0, rescued: 1, seed: 10 }],
      ['failed', true, { runs: 2, failed: 1, rescued: 0, seed: 11 }],
    ],
  );
  assert.equal(report.numFlakyTests, 2);
  assert.match(stderr, /flaky: "rescued" needed a retry in 1 of 2 runs \(50%\)/);
  assert.match(app.read('junit.xml'), /<property name="repeats.failed" value="1"\/>/);
  assert.match(pageData(app).failures[0].remark.text, /^failed 1 of 2 runs/);
});

test('a reused file keeps its skip reasons, and runs again when its file snapshot changes', async () => {
  const app = project({
    'a.test.js': `${SKIPS} test('page', () => expect('<p>').toMatchFileSnapshot('out/page.html'));`,
    'out/page.html': '<p>',
  });
  await app.run(['--reuse']);
  const { files, tests } = await app.run(['--reuse']);
  assert.deepEqual([files['a.test.js'].reused, tests.prints.skipReason], [true, 'no <printer>']);
  app.write({ 'out/page.html': '<div>' });
  assert.equal((await app.run(['--reuse'])).verdicts.page, 'failed');
});
