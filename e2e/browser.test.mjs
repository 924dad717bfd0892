// Tests that were written for Node or jsdom, run in Chromium.
import assert from 'node:assert/strict';
import { before, describe, test } from 'node:test';
import { browserProject, messageOf, patient, skip } from './support/browser.mjs';

/** Each of two files finds nothing of the other, whichever runs first. */
const leaving = (name, more = '') => `
  import { page } from 'quipt/browser';
  test('${name} starts afresh', async () => {
    expect([window.left, [].left, localStorage.length, sessionStorage.length]).toEqual([undefined, undefined, 0, 0]);
    expect([document.cookie, document.body.innerHTML, location.pathname, innerWidth]).toEqual(['', '', '/', 1024]);
    expect([await indexedDB.databases(), await caches.keys(), history.length]).toEqual([[], [], 1]);
    expect([process.env.LEFT, top.left, require('./counter').next()]).toEqual([undefined, undefined, 1]);
    window.left = Array.prototype.left = localStorage.left = sessionStorage.left = process.env.LEFT = '1';
    document.cookie = document.body.innerHTML = 'left=1';
    history.pushState(null, '', '/left');
    await page.setViewportSize({ width: 300, height: 300 });
    ${more}
  });`;
const STORING = `await caches.open('left'); await new Promise((done) => (indexedDB.open('left').onsuccess = done));`;

const passing = {
  'counter.js': 'let count = 0; exports.next = () => ++count;',
  'sum.ts': `export const sum = (a: number, b: number): number => a + b;
    export function unused() {
      return 1;
    }`,
  'api.ts': `export const load = async () => 'real';`,
  'store.js': `exports.kind = 'real';`,
  '__mocks__/store.js': `exports.kind = 'manual';`,
  'data.json': { answer: 42 },
  'note.txt': 'hello',
  'shout.js': `exports.process = (text) => ({ code: 'module.exports = ' + JSON.stringify(text.toUpperCase()) });`,
  'early.js': `globalThis.order = [typeof test];
    Object.assign(globalThis, { LentEncoder: require('node:util').TextEncoder });`,
  'late.js': `order.push(typeof test); expect.extend({ toBeEven: (n) => ({ pass: n % 2 === 0, message: () => 'odd' }) });`,
  'node_modules/dual/package.json': {
    main: 'node.js',
    browser: { './node.js': './web.js', os: false },
  },
  'node_modules/dual/node.js': `require('os').cpus();`,
  'node_modules/dual/web.js': `module.exports = ['web', require('os')];`,
  'modules.test.ts': `
    import { load } from './api';
    import * as maths from '~/sum';
    jest.mock('./api');
    jest.mock('./store');
    jest.mock('fs', () => ({ existsSync: () => 'mocked' }));
    test('is in a browser', () => expect(navigator.userAgent).toMatch(/Chrome/));
    test('automock', () => expect(jest.isMockFunction(load)).toBe(true));
    test('manual mock', () => expect(require('./store').kind).toBe('manual'));
    test('mock of a core module', () => expect(require('node:fs').existsSync()).toBe('mocked'));
    test('spy on an export', () => {
      expect(maths.sum(1, 2)).toBe(3);
      jest.spyOn(maths, 'sum').mockReturnValue(0);
      expect(maths.sum(1, 2)).toBe(0);
    });
    test('computed require, and resetModules', () => {
      const next = () => require('./' + 'retnuoc'.split('').reverse().join('')).next();
      expect([next(), next(), jest.resetModules() && next()]).toEqual([1, 2, 1]);
    });
    test('import()', async () => expect((await import('./data.json')).answer).toBe(42));
    test('transformer', () => expect(require('./note.txt')).toBe('HELLO'));
    test('browser field', () => expect(require('dual')).toEqual(['web', {}]));
    test('set-up', () => {
      expect([order, LentEncoder, SHOP, process.env.NODE_ENV]).toStrictEqual([['undefined', 'function'], TextEncoder, { open: true }, 'test']);
      expect(2).toBeEven();
    });
    test.each\`
      a | b
      \${1} | \${2}\`('table $a', ({ a, b }) => expect(a).toBeLessThan(b));
    test.concurrent.each([1, 2])('concurrent %i', async (n) => {
      expect.assertions(1);
      await new Promise((done) => setTimeout(done, 10 / n));
      expect(expect.getState().currentTestName).toBe('concurrent ' + n);
    });
    test('built-ins', () => {
      expect(new Uint8Array(100)).toStrictEqual(new Uint8Array(100));
      expect(Object.assign(new Uint8Array(100), { a: 1 })).not.toEqual(new Uint8Array(100));
      expect(new Uint8Array([1]).buffer).not.toStrictEqual(new Uint8Array([2]).buffer);
      expect({ at: new Date(1), by: new Map([[1, 2]]) }).not.toMatchObject({ at: new Date(2) });
      expect({ by: new Set([1]) }).not.toMatchObject({ by: new Set([2]) });
    });`,
  'own-jest.test.js': `const { jest, test } = require('@jest/globals');
    test('declares jest itself', () => expect(jest.fn(() => 1)()).toBe(1));`,
  'timers.test.js': `
    afterEach(() => jest.useRealTimers());
    test('fake timers', async () => {
      jest.useFakeTimers({ now: 0 });
      const ring = jest.fn();
      setTimeout(ring, 60_000);
      requestAnimationFrame(ring);
      await jest.advanceTimersByTimeAsync(60_000);
      expect([ring.mock.calls.length, Date.now(), performance.now()]).toEqual([2, 60_000, 60_000]);
    });
    test('legacy fake timers', () => {
      jest.useFakeTimers({ legacyFakeTimers: true });
      const ring = jest.fn();
      setTimeout(ring, 60_000);
      jest.runAllTimers();
      expect(ring).toHaveBeenCalled();
    });
    test('real timers again', (done) => void setTimeout(done, 1));`,
  'react.test.tsx': `
    import { fireEvent, render, screen } from '@testing-library/react';
    import '@testing-library/jest-dom';
    import { useState } from 'react';
    function Counter() {
      const [count, setCount] = useState(0);
      return <button onClick={() => setCount(count + 1)}>{count}</button>;
    }
    test('Testing Library, and snapshots', async () => {
      render(<Counter />);
      fireEvent.click(screen.getByRole('button'));
      expect(await screen.findByText('1')).toMatchSnapshot();
      expect(screen.getByRole('button')).toBeVisible();
      expect(new DOMException('gone', 'AbortError').name).toMatchInlineSnapshot();
    });`,
  'options.test.js': `/** @jest-environment-options { "url": "https://shop.example/cart?id=1", "html": "<p>Hi</p>" } */
    test('options', () => expect([location.pathname + location.search, document.body.innerHTML]).toEqual(['/cart?id=1', '<p>Hi</p>']));`,
  'beyond.test.js': `
    import { skipTest, test as base } from 'quipt';
    const test = base.extend({ cart: async ({}, use) => use(['pen']) });
    test('fixture', ({ cart }) => expect(cart).toEqual(['pen']));
    test('skipTest', () => skipTest('closed'));
    test('file snapshot', () => expect('<p></p>').toMatchFileSnapshot('./expected/page.html'));
    let attempts = 0;
    jest.retryTimes(1);
    test('retry', () => expect(++attempts).toBe(2));
    test('relative URLs follow the location', () => {
      history.pushState(null, '', '/shop/cart');
      expect(Object.assign(document.createElement('a'), { href: 'pay' }).pathname).toBe('/shop/pay');
    });`,
  'node.test.js': `/** @jest-environment node */
    test('Node beside it', () => expect([typeof document, require('./sum').sum(1, 1)]).toEqual(['undefined', 2]));`,
  'first.test.js': leaving('one'),
  'second.test.js': leaving('another'),
  'third.test.js': leaving('a third', STORING),
  'fourth.test.js': leaving('a fourth', STORING),
  'fifth.test.js': leaving('a fifth', 'top.left = 1;'),
  'sixth.test.js': leaving('a sixth', 'top.left = 1;'),
};

const failing = {
  'failing.test.ts': `interface Moved {
  down: true;
}
test('fails: assertion', () => {
  console.log('%s has', 'cart', { items: [1] });
  expect({ total: 1 }).toEqual({ total: 2 });
});
test('fails: listener', () => {
  document.body.addEventListener('click', () => { throw new Error('in a listener'); });
  document.body.click();
});
test('fails: rejection', async () => {
  void Promise.reject(new Error('nobody catches'));
  await new Promise((done) => setTimeout(done, 50));
});
test('fails: timeout', () => new Promise(() => {}), 50);
test('fails: after document.write', () => {
  document.write('<p onclick="throw new Error(1234)"></p>');
  document.querySelector('p').click();
});
test('fails: last rejection', () => void Promise.reject(new Error('at the very end')));`,
  'reads.js': `require('node:fs');`,
  'core.test.js': `require('./reads');`,
  'missing.test.js': `require('./nowhere');`,
  'node_modules/broken/index.js': `\n\nconst a = ;`,
  'syntax.test.js': `require('broken');`,
};

describe('in a browser', { skip }, () => {
  let app;
  let run;

  before(async () => {
    app = browserProject(
      { ...passing, ...failing },
      {
        globals: { SHOP: { open: true } },
        moduleNameMapper: { '^~/(.*)': '<rootDir>/$1' },
        setupFiles: ['./early.js'],
        setupFilesAfterEnv: ['./late.js'],
        transform: { '\\.txt$': './shout.js', '\\.[jt]sx?$': 'babel-jest' },
        collectCoverageFrom: ['sum.ts'],
        coverageReporters: ['json'],
      },
    ).link('react', 'react-dom', '@testing-library');
    run = await app.run(['-w1', '--coverage', '--ci=false'], patient);
  });

  test('unchanged tests pass, and each file starts afresh', () => {
    for (const name of Object.keys(passing).filter((each) => each.includes('.test.'))) {
      assert.match(run.files[name].status, /passed|focused/, run.files[name].message);
    }
  });

  test('snapshots are written', () => {
    assert.match(app.read('__snapshots__/react.test.tsx.snap'), /<button>\s+1\s+<\/button>/);
    assert.equal(app.read('expected/page.html'), '<p></p>');
    assert.match(app.read('react.test.tsx'), /toMatchInlineSnapshot\(`"AbortError"`\)/);
  });

  test('skip reasons and flaky tests are reported', () => {
    assert.deepEqual([run.tests.skipTest.skipReason, run.tests.retry.flaky], ['closed', true]);
  });

  test('a failure has its source line, and only its own frames', () => {
    const frames = messageOf(run.tests['fails: assertion']).match(/^ +at .*/gm);
    assert.deepEqual(frames, [`    at Object.<anonymous> (${app.path('failing.test.ts')}:6:24)`]);
    assert.match(run.output, /> 6 \|\s+expect\(\{ total: 1 \}\)/);
  });

  test('console output has its place', () => {
    assert.match(run.output, /cart has \{ items: \[ 1 \] \}\s+at .*failing\.test\.ts:5:11/);
  });

  test('errors that nothing catches fail their test', () => {
    assert.match(messageOf(run.tests['fails: listener']), /in a listener/);
    assert.match(messageOf(run.tests['fails: rejection']), /nobody catches/);
    assert.match(messageOf(run.tests['fails: timeout']), /Exceeded timeout of 50 ms/);
    assert.match(messageOf(run.tests['fails: after document.write']), /1234/);
    assert.match(messageOf(run.tests['fails: last rejection']), /at the very end/);
  });

  test('a module that cannot load is named', () => {
    assert.match(run.files['core.test.js'].message, /reads\.js imports Node's module "fs"/);
    assert.match(
      run.files['missing.test.js'].message,
      /Cannot find module '\.\/nowhere' from 'missing/,
    );
    assert.match(run.files['syntax.test.js'].message, /broken.index\.js:3: Unexpected token ';'/);
  });

  test("coverage is merged with Node's", () => {
    const { f } = JSON.parse(app.read('coverage/coverage-final.json'))[app.path('sum.ts')];
    assert.deepEqual(Object.values(f), [2, 0]);
  });

  test("V8's coverage works, as does the choice of a test by its line", async () => {
    const { verdicts, output } = await app.run(
      ['modules.test.ts:12', '--coverage', '--coverageProvider=v8'],
      patient,
    );
    const passed = Object.keys(verdicts).filter((name) => verdicts[name] === 'passed');
    assert.deepEqual(passed, ['spy on an export'], output);
    const { s } = JSON.parse(app.read('coverage/coverage-final.json'))[app.path('sum.ts')];
    assert.deepEqual(Object.values(s).map(Boolean), [true, true, false, false]);
  });
});

test('--reuse runs a file in a browser again, and says why', { skip }, async () => {
  const app = browserProject({ 'a.test.js': `test('a', () => {})` });
  await app.cli(['--reuse'], patient);
  const { output } = await app.cli(['--reuse', '--why=a.test.js'], patient);
  assert.match(output, /a\.test\.js ran because .*it runs in a browser/);
});
