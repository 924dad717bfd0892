import { setTimeout as sleep } from 'node:timers/promises';
import { environmentPackages, NodeEnvironment } from '../src';
import { copyEnv } from '../src/isolation/process-env';
import { create } from './create';
import { inPlainNode } from './plain-node';

test("has Node's globals, which a test may replace, spy on or delete", () => {
  const { environment, global, console, run } = create(NodeEnvironment);
  expect(run('new URL("a", "file:///").href')).toBe('file:///a');
  expect(run('Buffer.from("a") instanceof Uint8Array && global === globalThis')).toBe(true);
  expect(run('fetch = 1; delete global.Blob; [fetch, typeof Blob]')).toEqual([1, 'undefined']);
  expect(run('typeof Symbol.dispose')).toBe('symbol');
  environment.moduleMocker!.spyOn(global, 'btoa').mockReturnValue('fake');
  expect(run('btoa("a")')).toBe('fake');
  expect(global.console).toBe(console);
});

test('configured globals are copied for each file', () => {
  const globals = { settings: { list: [1] } };
  create(NodeEnvironment, { globals }).run('settings.list.push(2)');
  const { run } = create(NodeEnvironment, { globals });
  expect(run('[settings.list, settings.list.constructor === Array]')).toEqual([[1], true]);
});

test('real timers work, and none outlives the file', async () => {
  const { environment, global, run } = create(NodeEnvironment);
  await run('new Promise((resolve) => setTimeout(resolve, 1).ref())');
  run(`global.fired = 0;
    for (let i = 0; i < 600; i++) clearTimeout(setTimeout(() => fired++));
    for (const start of [setTimeout, setInterval, setImmediate]) start(() => fired++);`);
  await environment.teardown();
  run('setTimeout(() => fired++)');
  await sleep(10);
  expect([global.fired, environment.getVmContext()]).toEqual([0, null]);
});

test('variable names ignore case on Windows only', () => {
  const env = copyEnv(globalThis, { Path: 'a' }, 'win32');
  env.PATH += 'b';
  expect([env.path, Object.keys(env)]).toEqual(['ab', ['Path']]);
  expect(copyEnv(globalThis, { Path: 'a' }, 'linux').PATH).toBeUndefined();
});

describe('options', () => {
  const withOptions = (testEnvironmentOptions: Record<string, unknown>) =>
    create(NodeEnvironment, { testEnvironmentOptions });

  test('customExportConditions replaces the default', () => {
    expect(withOptions({}).environment.exportConditions()).toEqual(['node', 'node-addons']);
    const { environment } = withOptions({ customExportConditions: ['edge'] });
    expect(environment.exportConditions()).toEqual(['edge']);
  });

  test.each([
    ['on', undefined],
    ['soft', 1],
    ['off', 1],
  ])('globalsCleanup %s', async (globalsCleanup, left) => {
    const { environment, global } = withOptions({ globalsCleanup });
    global.added = 1;
    await environment.teardown();
    expect(global.added).toBe(left);
  });

  test.each(['customExportConditions', 'globalsCleanup'])('a bad %s is refused', (name) => {
    expect(() => withOptions({ [name]: 'bad' })).toThrow(`testEnvironmentOptions.${name} must be`);
  });
});

test("a user's class can extend the stand-in for jest-environment-node", async () => {
  type Package = Record<'default' | 'TestEnvironment', typeof NodeEnvironment>;
  const exports = environmentPackages['jest-environment-node']!() as Package;
  class Custom extends exports.TestEnvironment {
    override customExportConditions = ['custom'];
    override async setup() {
      await super.setup();
      this.context!.answer = 42;
    }
  }
  const { environment, run } = create(Custom);
  await environment.setup();
  expect([run('answer'), environment.exportConditions()]).toEqual([42, ['custom']]);
  expect(exports.default).toBe(exports.TestEnvironment);
});

test("values from Node's modules are instances of the realm's classes, and no more", () => {
  const verdicts = inPlainNode(`
    const environment = new NodeEnvironment({ projectConfig: {} });
    Object.assign(environment.global, { fs: require('fs') });
    return evaluate(environment, \`(async () => {
      class Mine extends Error {}
      const reading = fs.promises.readFile('missing');
      const error = await reading.catch((reason) => reason);
      return {
        yes: [error instanceof Error, reading instanceof Promise, fs.readdirSync('.') instanceof Array,
          fs instanceof Object, fs.open instanceof Function, new Mine() instanceof Mine, new Mine() instanceof Error],
        no: [error instanceof Mine, error instanceof TypeError, new Error() instanceof Mine,
          fs instanceof Array, null instanceof Object, Object.create(null) instanceof Object],
      };
    })()\`);`);
  expect(verdicts).toEqual({ yes: Array(7).fill(true), no: Array(6).fill(false) });
});

test('nothing that a file changes reaches the real process or the next file', () => {
  const states = inPlainNode(`
    const observe = \`JSON.stringify([
      process.env.LEAK, process.argv.includes('leak'), process.platform, process.versions.leak, process.exitCode,
      process.cwd(), process.umask(), process.listenerCount('leak'), process.stderr.listenerCount('leak'),
      process.stdout.write.name, process.stdout.isTTY, process.hrtime.bigint.name, performance.now.name,
      process.hasUncaughtExceptionCaptureCallback(), [].leak, URL.prototype.leak, Buffer.from.name,
      Uint8Array.prototype.leak, fs.cpSync.name, typeof leak, Date.now() > 0,
    ])\`;
    const fs = (globalThis.fs = require('fs'));
    const start = () => {
      const environment = new NodeEnvironment({ projectConfig: {} });
      environment.global.fs = fs;
      return environment;
    };
    const before = (0, eval)(observe);
    const first = start();
    first.moduleMocker.spyOn(fs, 'cpSync');
    first.fakeTimersModern.useFakeTimers({ now: 0 });
    evaluate(first, \`
      function leak() {}
      process.env.LEAK = process.versions.leak = process.exitCode = process.stdout.isTTY = 1;
      Array.prototype.leak = URL.prototype.leak = Uint8Array.prototype.leak = 1;
      process.stdout.write = Buffer.from = leak;
      process.argv.push('leak');
      Object.defineProperty(process, 'platform', { value: 'leak' });
      process.chdir('..');
      process.umask(0o123);
      process.on('leak', leak).stderr.on('leak', leak);
      process.setUncaughtExceptionCaptureCallback(leak);\`);
    first.fakeTimersModern.useRealTimers();
    evaluate(first, 'performance.now = process.hrtime.bigint = leak; Object.freeze(process);');
    await first.teardown();
    return [before, (0, eval)(observe), evaluate(start(), observe)];`) as string[];
  expect(states).toEqual([states[0], states[0], states[0]]);
});
