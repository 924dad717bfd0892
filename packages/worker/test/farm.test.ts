import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { messageParent, Worker } from '../src';
import { farmOf, fixture, temporaryPath } from './support';

describe.each([
  ['processes', false],
  ['threads', true],
])('with %s', (_, enableWorkerThreads) => {
  test('sets up once, calls, passes messages and output on, and tears down', async () => {
    const teardownLog = temporaryPath();
    const farm = farmOf({ enableWorkerThreads, setupArgs: [{ teardownLog }, 1n] });
    const output = Promise.all([text(farm.getStdout()), text(farm.getStderr())]);
    const [, state] = await Promise.all([farm.start(), farm.state()]);
    expect(state).toEqual({ setups: 1, calls: 1, args: [{ teardownLog }, 1n] });

    const [heard, unheard]: unknown[][] = [[], []];
    const call = farm.report('one', new Set([2]));
    call.UNSTABLE_onCustomMessage!((message) => heard.push(message));
    call.UNSTABLE_onCustomMessage!((message) => unheard.push(message))();
    expect(await call).toBe('reported');
    expect([heard[0], [...(heard[1] as Set<number>)], unheard]).toEqual(['one', [2], []]);

    await farm.print('hello');
    expect(await farm.end()).toEqual({ forceExited: false });
    expect(await output).toEqual(['hello', 'HELLO']);
    expect(readFileSync(teardownLog, 'utf8')).toBe('torn down\n');
    expect(() => farm.id()).toThrow('Farm is ended');
    await expect(farm.end()).rejects.toThrow('Farm is ended');
  });

  test('values cross intact, and one that cannot rejects only its own call', async () => {
    const farm = farmOf({ enableWorkerThreads });
    const value = { pattern: /a+/gi, big: 2n ** 70n, map: new Map([[1, new Date(5)]]), self: {} };
    value.self = value;
    const copy = (await farm.echo(value)) as typeof value;
    expect([String(copy.pattern), copy.big, copy.map.get(1)?.getTime()]).toEqual([
      '/a+/gi',
      2n ** 70n,
      5,
    ]);
    expect(copy.self).toBe(copy);

    const error = Object.assign(new TypeError('outer', { cause: new Error('inner') }), { id: 7n });
    await expect(farm.raise(error)).rejects.toMatchObject({
      name: 'TypeError',
      stack: error.stack,
      id: 7n,
      cause: { message: 'inner' },
    });
    await expect(farm.raise(0)).rejects.toBe(0);
    await expect(farm.raise(null)).rejects.toThrow('"null" was thrown');
    await expect(farm.raiseWithCallback()).rejects.toMatchObject({
      status: 503,
      retry: '[Function: retry]',
    });
    await expect(farm.echo(() => {})).rejects.toThrow(/arguments of "echo".*could not be cloned/);
    await expect(farm.giveFunction()).rejects.toThrow(
      /"giveFunction" returned.*could not be cloned/,
    );
    expect(await farm.echo('still here')).toBe('still here');
  });

  test('a crashed call is retried, and then rejected with the cause', async () => {
    const farm = farmOf({ enableWorkerThreads, maxRetries: 1 });
    expect(await farm.exitOnce(temporaryPath())).toBe('recovered');
    await expect(farm.crash()).rejects.toMatchObject({
      message:
        'Worker 1 exited with code 1 (from a timer) during "crash", on the last of 2 attempts.',
      cause: { name: 'SyntaxError' },
    });
    await expect(farm.exit(0)).rejects.toThrow('exited with code 0 during "exit".');
  });

  test('running out of memory is named', async () => {
    const farm = farmOf(
      enableWorkerThreads
        ? { enableWorkerThreads, resourceLimits: { maxOldGenerationSizeMb: 16 } }
        : { forkOptions: { execArgv: ['--max-old-space-size=16'] } },
    );
    await expect(farm.hoard()).rejects.toThrow('ran out of memory during "hoard".');
  });

  test('end() forces a stuck worker, and rejects what it leaves undone', async () => {
    const farm = farmOf({ enableWorkerThreads, workerGracefulExitTimeout: 20 });
    const stuck = farm.spin();
    const outcomes = Promise.allSettled([stuck, farm.id()]);
    await new Promise((resolve) => stuck.UNSTABLE_onCustomMessage!(resolve));
    expect(await farm.end()).toEqual({ forceExited: true });
    expect((await outcomes).map((each) => (each as PromiseRejectedResult).reason.message)).toEqual([
      'Worker 1 was stopped by force when the farm ended during "spin".',
      'The farm was ended before "id" could start.',
    ]);
  });

  test('children of `node -e` inherit neither the script nor the debug port', () => {
    const script = `
      const { Worker } = await import('@quipt/worker');
      const farm = new Worker(process.argv[1], { numWorkers: 1, enableWorkerThreads: ${enableWorkerThreads} });
      console.log(JSON.stringify([await farm.execArgv(), await farm.nodeOptions()]));
      await farm.end();`;
    const flags = ['--input-type=module', '--inspect-port', '0', '--no-warnings', '--expose-gc'];
    const output = execFileSync(
      process.execPath,
      [...flags, '-e', script, fixture('methods.cjs')],
      {
        cwd: __dirname,
        encoding: 'utf8',
        env: { ...process.env, NODE_OPTIONS: '--inspect-port=0 --no-deprecation' },
      },
    );
    const kept = enableWorkerThreads ? ['--no-warnings'] : ['--no-warnings', '--expose-gc'];
    expect(JSON.parse(output)).toEqual([kept, ' --no-deprecation']);
  });
});

test('a killed process rejects its call, and the next call gets a new one', async () => {
  const farm = farmOf();
  await expect(farm.kill()).rejects.toThrow('was killed by SIGKILL during "kill".');
  expect(await farm.id()).toBe('1');
});

test('a process that cannot start rejects its call', async () => {
  const farm = farmOf({ forkOptions: { execPath: fixture('no-such-node') } });
  await expect(farm.id()).rejects.toThrow(/could not start.*ENOENT/);
});

test('a worker over idleMemoryLimit is replaced between calls', async () => {
  const farm = farmOf({ idleMemoryLimit: 1000 });
  expect(await Promise.all([farm.state(), farm.state()])).toMatchObject([
    { calls: 1 },
    { calls: 1 },
  ]);
});

test('unread output does not block a worker, and an open handle is forced', async () => {
  const farm = farmOf({ workerGracefulExitTimeout: 20 });
  await farm.print('x', 3e6);
  await farm.leak();
  expect(await farm.end()).toEqual({ forceExited: true });
});

test('errors cross with JSON serialization too', async () => {
  const farm = farmOf({ forkOptions: { serialization: 'json' } });
  await expect(farm.raiseWithCallback()).rejects.toMatchObject({ message: 'refused', status: 503 });
});

test('a failing setup, a missing module and a missing method reject the call', async () => {
  const threads = { enableWorkerThreads: true, exposedMethods: ['id'] };
  await Promise.all([
    expect(farmOf({ ...threads, setupArgs: [{ fail: true }] }).start()).rejects.toThrow('no setup'),
    expect(farmOf({ ...threads, setupArgs: [() => {}] }).id()).rejects.toThrow(
      '"setupArgs" cannot',
    ),
    expect(farmOf(threads, fixture('absent.cjs')).id()).rejects.toThrow('Cannot find module'),
    expect(farmOf(threads, fixture('function.cjs')).id()).rejects.toThrow('no function "id"'),
  ]);
});

test('`default` is a module that is a function, or the default export of an ES module', async () => {
  const threads = { enableWorkerThreads: true };
  const awaiting = pathToFileURL(fixture('awaiting.mjs'));
  expect(await farmOf(threads, fixture('function.cjs')).default(1, 2)).toBe(3);
  expect(await farmOf({ ...threads, exposedMethods: ['default'] }, awaiting).default(4)).toBe(8);
});

test('misuse is refused before anything starts', () => {
  const path = fixture('methods.cjs');
  expect(() => new Worker('./methods.cjs')).toThrow('must be absolute');
  expect(() => new Worker(path, { exposedMethods: ['end'] })).toThrow('a method called end');
  expect(() => new Worker(path, { numWorkers: 0 })).toThrow('"numWorkers" must be');
  expect(() => messageParent(1, {} as NodeJS.Process)).toThrow('only be used inside a worker');
});
