import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { explainMissingGlobal } from '../src';
import { inPlainNode } from './plain-node';

const folder = mkdtempSync(join(tmpdir(), 'quipt-jsdom-'));
afterAll(() => rmSync(folder, { recursive: true }));

describe('with the real jsdom', () => {
  // One process for all, since loading jsdom is what takes the time.
  let seen: Record<string, unknown>;
  beforeAll(() => {
    seen = inPlainNode(`
      const seen = { logged: [], uncaught: [] };
      const console = { error: (error) => seen.logged.push(error.message) };
      const finished = [];
      async function inside(Environment, testEnvironmentOptions, code) {
        const projectConfig = { testEnvironmentOptions, cacheDirectory: ${JSON.stringify(folder)} };
        const environment = new Environment({ projectConfig }, { console });
        const result = JSON.stringify(await evaluate(environment, code));
        environment.fakeTimersModern.useFakeTimers({ advanceTimers: true });
        finished.push(new WeakRef(environment.global.Object));
        await environment.teardown();
        return result && JSON.parse(result);
      }
      const inWindow = (options, code) => inside(JSDOMEnvironment, options, code);

      const page = '[location.href, navigator.userAgent, document.body.innerHTML, typeof fetch]';
      seen.defaults = await inWindow({}, page);
      seen.configured = await inWindow({ url: 'file:///page', userAgent: 'Agent', html: '<p>' }, page);
      seen.lent = await inWindow({ nodeGlobals: true }, \`Promise.all([
        new TextEncoder().encode('a') instanceof Uint8Array, structuredClone([1]),
        fetch('data:,text', { signal: new AbortController().signal }).then((response) => response.text()),
      ])\`);

      const collect = (error) => seen.uncaught.push(error.message);
      process.on('uncaughtException', collect);
      await inWindow({}, \`
        const fail = (message) => document.dispatchEvent(new CustomEvent('fail', { detail: message }));
        const handle = (event) => event.preventDefault();
        document.addEventListener('fail', (event) => { throw new Error(event.detail); });
        addEventListener('error', handle);
        fail('handled');
        removeEventListener('error', handle);
        fail('unhandled');\`);
      process.off('uncaughtException', collect);

      class Custom extends JSDOMEnvironment {
        constructor(config, context) {
          super(config, context, require('jsdom'));
          this.dom.reconfigure({ url: 'file:///moved' });
          this.global.shared = this.dom instanceof require('jsdom').JSDOM;
        }
      }
      seen.custom = await inside(Custom, {}, '[location.href, shared]');

      const leaveThings = 'setInterval(() => {}, 5); process.on("exit", () => {}); process.stdout.write = () => {}; 0';
      for (const Environment of [JSDOMEnvironment, NodeEnvironment, NodeEnvironment]) {
        await inside(Environment, {}, leaveThings);
      }
      // V8's background compiler may hold a context for a moment, so this waits between tries.
      for (let round = 0; round < 50 && finished.some((each) => each.deref()); round++) {
        await new Promise((resolve) => setTimeout(resolve, 20));
        gc();
      }
      seen.alive = finished.flatMap((each, index) => (each.deref() ? [index] : []));
      return seen;`) as typeof seen;
  }, 30_000);

  test("the page has Jest's defaults", () => {
    expect(seen.defaults).toEqual([
      'http://localhost/',
      expect.stringMatching(/jsdom/),
      '',
      'undefined',
    ]);
  });

  test('url, userAgent and html are honoured', () => {
    expect(seen.configured).toEqual(['file:///page', 'Agent', '<p></p>', 'undefined']);
  });

  test("nodeGlobals lends Node's web APIs", () => {
    expect(seen.lent).toEqual([true, [1], 'text']);
  });

  test('an error in a listener is uncaught, unless the test listens for errors', () => {
    expect(seen.uncaught).toEqual(['unhandled']);
    expect(seen.logged).toEqual([expect.stringContaining('unhandled')]);
  });

  test('a subclass can pass its own jsdom and use `dom`', () => {
    expect(seen.custom).toEqual(['file:///moved', true]);
  });

  test('finished contexts of both kinds are collected', () => {
    expect(seen.alive).toEqual([]);
  });
});

describe('loading', () => {
  const root = join(folder, 'project');
  const cacheDirectory = join(root, 'cache');
  function write(path: string, text: string): void {
    mkdirSync(dirname(join(root, 'node_modules', path)), { recursive: true });
    writeFileSync(join(root, 'node_modules', path), text);
  }
  /** A jsdom that stops at once, with a message that tells which one it is. */
  const probe = `exports.VirtualConsole = function () {\n throw new Error(require('./name')); };`;
  const load = () =>
    inPlainNode(`
      try {
        new JSDOMEnvironment({ projectConfig: ${JSON.stringify({ rootDir: root, cacheDirectory })} });
      } catch (error) {
        return error.message;
      }`);

  test("prefers the jsdom of jest-environment-jsdom to the project's own", () => {
    write('jsdom/index.js', probe);
    write('jsdom/name.js', 'module.exports = "own";');
    expect(load()).toBe('own');
    write('jest-environment-jsdom/index.js', '');
    write('jest-environment-jsdom/node_modules/jsdom/index.js', probe);
    write('jest-environment-jsdom/node_modules/jsdom/name.js', 'module.exports = "nested";');
    expect(load()).toBe('nested');
  });
});

test('a missing web API is explained', () => {
  expect(explainMissingGlobal('fetch is not defined')).toContain('nodeGlobals: true');
  expect(explainMissingGlobal('window.TextEncoder is not a constructor')).toContain('TextEncoder');
  expect(explainMissingGlobal('prefetch is not defined')).toBeUndefined();
});
