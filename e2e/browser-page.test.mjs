// What only a browser gives: styles, trusted input and screenshots.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { before, describe, test } from 'node:test';
import { browserProject, messageOf, patient, skip } from './support/browser.mjs';

const styles = {
  'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
  'base.css': 'p { height: 11px }',
  'sheet.css': `@import './base.css'; p { width: 120px; background: url(dot.svg) }`,
  'a.module.css': '.title { width: 1px }',
  'b.module.css': `.title { composes: title from './a.module.css'; height: 2px }`,
  'styles.test.js': `
    import './sheet.css';
    import a from './a.module.css';
    import b from './b.module.css';
    import dot from './dot.svg';
    test('a sheet applies', () => {
      document.body.innerHTML = '<p></p>';
      expect(document.querySelector('p').getBoundingClientRect()).toMatchObject({ width: 120, height: 11 });
      expect(getComputedStyle(document.querySelector('p')).backgroundImage).toContain(dot);
    });
    test('the names of modules are their own', () => {
      document.body.innerHTML = '<div class="' + a.title + '"></div><div class="' + b.title + '"></div>';
      expect([...document.body.children].map((each) => [each.offsetWidth, each.offsetHeight])).toEqual([[1, 0], [1, 2]]);
    });
    test('an image loads', async () => {
      const image = Object.assign(new Image(), { src: dot });
      await image.decode();
      expect(image.naturalWidth).toBe(7);
    });`,
};

const input = `
  import { page } from 'quipt/browser';
  beforeEach(() => {
    document.body.innerHTML = \`<style>button:hover { width: 99px }</style>
      <label>Name <input></label><ul><li>Tea <button>Add</button><li>Jam <button>Add</button></ul>\`;
  });
  afterEach(() => jest.useRealTimers());
  test('clicks are trusted, under fake timers too', async () => {
    jest.useFakeTimers();
    const seen = [];
    document.onclick = ({ isTrusted, target }) => seen.push([isTrusted, target.parentNode.textContent]);
    await page.getByRole('listitem').filter({ has: page.getByText(/jam/i) }).getByRole('button').click();
    await page.elementLocator(document.querySelector('button')).click();
    expect(seen).toEqual([[true, 'Jam Add'], [true, 'Tea Add']]);
  });
  test('typing', async () => {
    const name = page.getByLabel('Name');
    await name.fill('Ad');
    await page.keyboard.type('am');
    await name.press('Backspace');
    expect(await name.element()).toBe(document.querySelector('input'));
    expect(document.querySelector('input').value).toBe('Ada');
  });
  test('hovering', async () => {
    await page.getByRole('button').last().hover();
    expect([...document.querySelectorAll('button')].map((each) => each.offsetWidth === 99)).toEqual([false, true]);
    expect(await page.getByRole('button').allTextContents()).toStrictEqual(['Add', 'Add']);
  });
  test('the viewport', async () => {
    await page.setViewportSize({ width: 320, height: 480 });
    await expect.poll(() => matchMedia('(max-width: 320px)').matches).toBe(true);
  });
  test('fails: no such element', async () => {
    await page.getByRole('button', { name: 'Pay' }).click({ timeout: 100 });
  });`;

const box = (name, colour) => `
  test('${name}', async () => {
    document.body.innerHTML = '<div style="width: 10px; height: 10px; background: ${colour}"></div>';
    await expect(document.querySelector('div')).toMatchScreenshot();
  });`;

describe('a page', { skip }, () => {
  let app;
  let run;
  const pictures = (file = 'looks.test.js') =>
    fs.readdirSync(app.path(`__screenshots__/${file}`)).map((name) => name.split('-')[0]);

  before(async () => {
    const looks = box('same', 'red') + box('changed', 'red') + box('removed', 'red');
    app = browserProject(
      {
        ...styles,
        'input.test.js': input,
        'looks.test.js': looks,
        'gone.test.js': box('gone', 'red'),
      },
      { reporters: ['default', 'html'] },
    );
    run = await app.run(['-w1', '--ci=false'], patient);
  });

  test('has styles, images and trusted input', () => {
    const failed = Object.keys(run.verdicts).filter((name) => run.verdicts[name] !== 'passed');
    assert.deepEqual(failed, ['fails: no such element'], run.output);
    assert.equal(run.report.numPassedTests, 11);
  });

  test('says what an action waited for, and where', () => {
    assert.match(
      messageOf(run.tests['fails: no such element']),
      /waiting for getByRole\('button', \{ name: 'Pay' \}\)[^]*input\.test\.js:34:/,
    );
  });

  test('writes new screenshots', () => {
    assert.deepEqual(pictures(), ['changed', 'removed', 'same']);
    assert.equal(run.report.snapshot.added, 4);
  });

  test('with --ci, fails those that differ or are new, and shows them in the report', async () => {
    app.write({ 'looks.test.js': box('same', 'red') + box('changed', 'blue') + box('new', 'red') });
    fs.rmSync(app.path('gone.test.js'));
    const { report, tests, verdicts } = await app.run(['looks', '--ci'], patient);
    assert.deepEqual(verdicts, { same: 'passed', changed: 'failed', new: 'failed' });
    assert.match(messageOf(tests.changed), /100 of 100 pixels differ/);
    assert.ok(app.has(/Difference: (.*)/.exec(messageOf(tests.changed))[1]));
    const { matched, unmatched, unchecked, filesRemoved } = report.snapshot;
    assert.deepEqual([matched, unmatched, unchecked, filesRemoved], [1, 2, 1, 1]);
    assert.deepEqual(pictures(), ['changed', 'removed', 'same']);

    const data = /<script id="report".*?>(.*?)<\/script>/s.exec(app.read('.quipt/report.html'))[1];
    const shown = JSON.parse(data).failures.flatMap(({ screenshots = [] }) =>
      screenshots.map(Object.keys),
    );
    assert.deepEqual(shown, [
      ['name', 'expected', 'received', 'difference'],
      ['name', 'received'],
    ]);
  });

  test('with -u, replaces them and removes obsolete ones', async () => {
    const { code, output, report } = await app.run(['looks', '-u'], patient);
    assert.equal(code, 0, output);
    const { added, matched, updated } = report.snapshot;
    assert.deepEqual([added, matched, updated], [1, 1, 1]);
    assert.deepEqual(pictures(), ['changed', 'new', 'same']);
    assert.deepEqual(pictures('gone.test.js'), []);
  });
});

test('watch mode runs again when a style sheet changes, at any depth', { skip }, async (t) => {
  const app = browserProject({
    'inner.css': 'html { width: 1px }',
    'outer.css': '@import url(inner.css);',
    'a.test.js': `import './outer.css';
      test('a', () => console.log('width', document.documentElement.offsetWidth));`,
  });
  const related = await app.cli(['--listTests', '--findRelatedTests', 'inner.css']);
  assert.equal(related.stdout.trim(), app.path('a.test.js'));

  const { child, until } = app.start(['--watchAll'], patient);
  t.after(() => child.kill());
  await until(/width 1[^]*Ran all/);
  app.write({ 'inner.css': 'html { width: 2px }' });
  await until(/width 2/);
});
