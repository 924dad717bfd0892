import { project, runSource } from './support/project';

test.each([
  [false, '1 2'],
  [true, '1 1'],
])('with resetModules %s, two tests count %s', async (resetModules, counts) => {
  const files = {
    'count.js': 'let calls = 0; module.exports = () => ++calls;',
    'a.test.js': `test.each([1, 2])('%i', () => console.log(require('./count')()));`,
  };
  const { logs } = await project(files, { resetModules }).run();
  expect(logs.join(' ')).toBe(counts);
});

test.each([
  ['nothing', {}, '1 faked spied'],
  ['clearMocks', { clearMocks: true }, '0 faked spied'],
  ['resetMocks', { resetMocks: true }, '0 undefined undefined'],
  ['restoreMocks', { restoreMocks: true }, '1 faked real'],
])('%s takes effect before the first beforeEach', async (_, options, seen) => {
  const source = `
    const mock = jest.fn(() => 'faked');
    const object = { method: () => 'real' };
    beforeAll(() => { mock(); jest.spyOn(object, 'method').mockReturnValue('spied'); });
    beforeEach(() => console.log(mock.mock.calls.length + '', mock(), object.method()));
    test('test', () => {});`;
  expect((await runSource(source, options)).logs).toEqual([seen]);
});

test('a concurrent test that starts resets nothing of one that is under way', async () => {
  const source = `
    const mock = jest.fn(() => 'faked');
    let release;
    test.concurrent('long', async () => {
      mock();
      const loaded = require('./state');
      await new Promise((resolve) => (release = resolve));
      expect([mock.mock.calls.length, mock(), require('./state') === loaded]).toEqual([1, 'faked', true]);
    });
    test.concurrent('short', () => {});
    test.concurrent('next in line', () => release());`;
  const options = { resetMocks: true, resetModules: true, maxConcurrency: 2 };
  const { verdicts } = await project({ 'state.js': '', 'a.test.js': source }, options).run();
  expect(verdicts).toEqual({ long: 'passed', short: 'passed', 'next in line': 'passed' });
});

test("the runner's own handlers add no turn to Jest's", async () => {
  const { logs } = await runSource(`
    let turns = 0;
    const note = () => { console.log(String(turns)); turns = 0; };
    (async () => { for (let left = 300; left > 0; left--) { await null; turns++; } })();
    beforeAll(note);
    test('one', note);
    test('two', note);
    afterAll(note);`);
  expect(logs).toEqual(['21', '56', '66', '31']);
});

test("set-up files, serializers, fake timers and the environment come in Jest's order", async () => {
  const note = (name: string) =>
    `console.log('${name}', String(globalThis.test === require('quipt').test), String(Boolean(setTimeout.clock)));`;
  const files = {
    'before.js': `module.exports = async () => { await null; ${note('before')} };`,
    'after.js': note('after'),
    'first.js': `module.exports = { test: () => true, serialize: () => 'first' };`,
    'second.js': `module.exports = { test: () => true, serialize: () => 'second' };`,
    'a.test.js': `${note('file')} test('test', () => expect(1).toMatchInlineSnapshot('first'));`,
  };
  const { logs, verdicts } = await project(files, {
    setupFiles: ['./before.js'],
    setupFilesAfterEnv: ['./after.js'],
    snapshotSerializers: ['./first.js', './second.js'],
    fakeTimers: { enableGlobally: true },
  }).run();
  expect(logs).toEqual(['before false false', 'after true true', 'file true true']);
  expect(verdicts).toEqual({ test: 'passed' });
});

test("without injectGlobals, imports give the file's own instances", async () => {
  const source = `
    const { test, expect } = require('@jest/globals');
    test('bare', () => expect([globalThis.test === test, globalThis.expect === expect]).toEqual([false, false]));`;
  expect((await runSource(source, { injectGlobals: false })).verdicts).toEqual({ bare: 'passed' });
});

test('@quipt/globals keeps createJest inside a run', async () => {
  const { logs } = await runSource(
    `test('t', () => console.log(typeof require('@quipt/globals').createJest));`,
  );
  expect(logs).toEqual(['function']);
});

test('a legacy fake immediate does not fire after the last test', async () => {
  const { logs, verdicts } = await runSource(`
    jest.useFakeTimers({ legacyFakeTimers: true });
    test('leaves one', () => void setImmediate(() => console.log('fired')));`);
  expect({ logs, verdicts }).toEqual({ logs: [], verdicts: { 'leaves one': 'passed' } });
});

test('an environment hears of the teardown, and by its own `jest` is torn down', async () => {
  const files = {
    'environment.js': `
      module.exports = class extends require('jest-environment-node').TestEnvironment {
        note = (when) => this.global.console.log(when, String(this.global.isTornDown()));
        handleTestEvent({ name }) { if (name === 'teardown') this.note('event'); }
        teardown() { this.note('method'); return super.teardown(); }
      };`,
    'a.test.js': `globalThis.isTornDown = jest.isEnvironmentTornDown; test('t', () => {});`,
  };
  const { logs, error } = await project(files, { testEnvironment: './environment.js' }).run();
  expect({ logs, error }).toEqual({ logs: ['event false', 'method true'], error: undefined });
});

test('the option testTimeout ends a test', async () => {
  const { verdicts } = await runSource(`test('t', (done) => {});`, { testTimeout: 7 });
  expect(verdicts.t).toContain('Exceeded timeout of 7 ms');
});

test.each([
  [false, ['next', 'tick']],
  [true, ['tick', 'next']],
])('with waitForUnhandledRejections %s, the order is %j', async (isWaiting, order) => {
  const source = `
    test('first', () => process.nextTick(() => console.log('tick')));
    test('next', () => console.log('next'));`;
  expect((await runSource(source, { waitForUnhandledRejections: isWaiting })).logs).toEqual(order);
});

test('the function that a set-up file exports is awaited', async () => {
  const files = {
    'setup.js': `module.exports = async () => { globalThis.port = await new Promise((resolve) => setImmediate(resolve, 80)); };`,
    'a.test.js': `console.log(globalThis.port); test('t', () => {});`,
  };
  expect((await project(files, { setupFiles: ['./setup.js'] }).run()).logs).toEqual(['80']);
});

test("a docblock's environment options are laid over the project's", async () => {
  const source = `/** @jest-environment-options {"b": 3} */ test('t', () => console.log(a, b));`;
  const { logs } = await runSource(source, { testEnvironmentOptions: { a: 1, b: 2 } });
  expect(logs).toEqual(['1 3']);
});

test('with --silent, nothing that a test logs is sent', async () => {
  const { logs, verdicts } = await runSource(`test('t', () => console.log(1));`, {}, ['--silent']);
  expect({ logs, verdicts }).toEqual({ logs: [], verdicts: { t: 'passed' } });
});

test('resetModules drops legacy fake timers, as in Jest', async () => {
  const { logs } = await runSource(`test('t', () => {
    jest.useFakeTimers({ legacyFakeTimers: true });
    setTimeout(() => {}, 1);
    console.log(jest.getTimerCount(), jest.resetModules().getTimerCount());
  });`);
  expect(logs).toEqual(['1 0']);
});
