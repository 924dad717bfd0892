import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { project, start } from './support/project.mjs';

const MARKUP = '</script><!-- <img src=x onerror="document.title = 1"> &amp;';
const skip = spawnSync('chromium', ['--version']).status !== 0 && 'there is no chromium on PATH';

/** Runs in the page: uses it as a reader would, and leaves notes where `--dump-dom` shows them. */
function browse({ document, Event }) {
  const texts = (selector) => [...document.querySelectorAll(selector)].map((n) => n.textContent);
  const look = () => ({
    sections: [...document.querySelectorAll('section')].map(({ id }) => id),
    failures: texts('.failure .title'),
    files: texts('.file .path'),
    tests: texts('.test .title'),
  });
  const search = (query) => {
    Object.assign(document.querySelector('input'), { value: query }).dispatchEvent(
      new Event('input'),
    );
    return look();
  };
  const click = (selector) => (document.querySelector(selector).click(), look());
  const notes = {
    first: look(),
    verdict: texts('.verdict'),
    diff: [texts('.expected'), texts('.received'), texts('.culprit')],
    lanes: texts('.lane'),
    bars: document.querySelectorAll('.lane .bar').length,
    slowest: texts('.slow .path'),
    slowestClicked: click('.slow'),
    searched: search('CART adds'),
    searchedInFailure: search('Received: 3'),
    unmatched: search('no such thing'),
    skipped: (search(''), click('.toggle.pending')),
    images: document.images.length,
    title: document.title,
  };
  document.body.dataset.notes = encodeURIComponent(JSON.stringify(notes));
}

describe('the HTML report, in Chromium', { skip }, () => {
  let html;
  let page;

  before(async () => {
    const app = project({
      'package.json': { jest: { reporters: [['html', { title: '<shop>' }]] } },
      'cart.test.js': `test('adds', () => {}); test.skip('removes', () => {});
        test(${JSON.stringify(MARKUP)}, () => {
          expect(1 + 2).toBe(4);
        });`,
      'slow.test.js': `test('waits', () => new Promise((done) => setTimeout(done, 100)));`,
    });
    assert.equal((await app.cli(['-w2'], { env: { FORCE_COLOR: '1' } })).code, 1);
    html = app.read('.quipt/report.html');
    app.write({ 'driven.html': `${html}<script>(${browse})(window)</script>` });
    const { stdout, stderr } = await start('chromium', [
      '--headless',
      // The sandbox cannot start in most containers, and the page is our own.
      '--no-sandbox',
      '--disable-gpu',
      '--disable-background-networking',
      '--host-resolver-rules=MAP * ~NOTFOUND',
      `--user-data-dir=${app.path('profile')}`,
      '--dump-dom',
      pathToFileURL(app.path('driven.html')).href,
    ]).done;
    const notes = /<body data-notes="([^"]*)"/.exec(stdout)?.[1];
    assert.ok(notes, `The page did not come up:\n${stderr}`);
    page = JSON.parse(decodeURIComponent(notes));
  });

  test('is one file that loads nothing', () => {
    assert.doesNotMatch(html, /<link|<script[^>]* src|url\(|@import/);
  });

  test('shows failures first, with their diff and their line', () => {
    assert.deepEqual(page.verdict, ['Failed']);
    assert.deepEqual(page.first.sections, ['failures', 'timeline', 'slowest', 'files']);
    assert.deepEqual(page.diff.slice(0, 2), [['Expected: 4\n'], ['Received: 3\n']]);
    assert.match(page.diff[2][0], /^> 3 \| +expect\(1 \+ 2\)/);
  });

  test('keeps names as text', () => {
    assert.deepEqual(page.first.failures, [MARKUP]);
    assert.equal(page.images, 0);
    assert.equal(page.title, '<shop>: test report');
  });

  test('shows where the time went', () => {
    assert.match(page.lanes[0], /^Worker \d$/);
    assert.equal(page.bars, 2);
    assert.deepEqual(page.slowest.toSorted(), ['cart.test.js', 'slow.test.js']);
    assert.deepEqual(page.slowestClicked.files, [page.slowest[0]]);
  });

  test('searches and filters', () => {
    assert.deepEqual(page.searched.tests, ['adds']);
    assert.deepEqual(page.searchedInFailure.failures, [MARKUP]);
    assert.deepEqual(page.unmatched, { sections: ['files'], failures: [], files: [], tests: [] });
    assert.deepEqual(page.skipped.tests, ['removes']);
  });
});
