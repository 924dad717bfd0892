import { FileRun } from '@quipt/results/internal';
import { FileQueue } from '@quipt/scheduler/internal';
import { Pool } from '../src/pool';

/** A worker that does only what the test tells it to. */
class Puppet {
  listener;
  commands = [];
  fate = 'alive';

  constructor(
    readonly id,
    readonly isInBand,
  ) {}

  get paths() {
    return this.commands.flatMap(({ job }) => job?.path ?? []);
  }
  send(command) {
    this.commands.push(command);
  }
  async stop() {
    this.fate = 'stopped';
  }
  kill() {
    this.fate = 'killed';
    this.exit({ signal: 'SIGKILL' });
  }
  emit(...events) {
    for (const event of events) this.listener?.onEvent(event);
  }
  exit(exit) {
    this.listener?.onExit({ code: null, signal: null, stderr: '', ...exit });
  }
  begin() {
    const tests = ['one', 'two'].map((title) => ({ title, ancestorTitles: [] }));
    this.emit({ type: 'file-start', at: 0 }, { type: 'plan', tests });
    this.emit({ type: 'progress', timeout: 1000 }, { type: 'test-start', index: 0 });
  }
  finish({ retire = false, at = 1000 } = {}) {
    this.emit({ type: 'file-start', at: 0 });
    this.emit({ type: 'file-end', at, outcome: { openHandles: [], retire } });
  }
}

function start(
  paths,
  { isLast = false, isInBand = false, projectOf = () => ({}), durations = {}, ...options } = {},
) {
  const [workers, results] = [[], {}];
  const source = {
    start: (id) => workers[workers.push(new Puppet(id, isInBand)) - 1],
    close: jest.fn(),
  };
  const pool = new Pool(source);
  const controller = new AbortController();
  const globalConfig = { maxWorkers: 1, hangFactor: 2, bail: 0, ...options };
  function run(names) {
    const listener = { onFileEnd: ({ file }, result) => (results[file.path] = result) };
    const runs = [...names].map(
      (path) =>
        new FileRun(
          { path, duration: durations[path], context: { config: projectOf(path) } },
          { path },
          listener,
        ),
    );
    const context = { setup: { globalConfig }, signal: controller.signal, isLast };
    return pool.run(new FileQueue(runs), context);
  }
  return { pool, source, workers, results, controller, run, done: run(paths) };
}

const given = (workers) => workers.map(({ paths }) => paths.join(''));

beforeEach(() => jest.useFakeTimers());

test('no more workers start than maxWorkers or files, and a free one takes the next file', async () => {
  const { workers, results, done } = start('abc', { maxWorkers: 2 });
  workers[1].finish();
  expect(given(workers)).toEqual(['a', 'bc']);
  for (const worker of workers) worker.finish();
  await done;
  expect([results.a.workerId, results.c.workerId]).toEqual([1, 2]);
  expect(start('a', { maxWorkers: 4 }).workers).toHaveLength(1);
});

test('a warm worker serves the next run, and is told of its set-up and of changes first', async () => {
  const { pool, source, workers, run, done } = start('a');
  workers[0].finish();
  await done;
  pool.invalidate(['x']);
  void run('b');
  expect(workers[0].commands.map(({ type }) => type).join()).toBe('setup,run,invalidate,setup,run');
  await pool.close();
  expect(workers.map(({ fate }) => fate)).toEqual(['stopped']);
  expect(source.close).toHaveBeenCalled();
});

test.each([
  ['a quick file', {}, 1, 'abc'],
  ['a slow file', {}, 1000, 'ab'],
  ['a quick file with bail', { bail: 1 }, 1, 'ab'],
  ['a quick file with bailTests', { bailTests: 1 }, 1, 'ab'],
  ['a quick file in band', { isInBand: true }, 1, 'ab'],
])('what a worker holds after %s', (_, options, at, expected) => {
  const { workers } = start('abcdef', options);
  workers[0].finish({ at });
  expect(given(workers)).toEqual([expected]);
});

test.each([
  ['until they add up to a slow one', { a: 20, b: 20, c: 20, d: 1 }, 'abc'],
  ['but none behind one that has never run', { a: 1, c: 1 }, 'ab'],
  ['up to eight', Object.fromEntries([...'abcdefghij'].map((path) => [path, 1])), 'abcdefgh'],
])('a worker holds files that are known to be quick, %s', (_, durations, expected) => {
  expect(given(start('abcdefghijklmnopqrst', { durations }).workers)).toEqual([expected]);
});

test('a retired worker is replaced, and the files that waited in it come next', () => {
  const { workers } = start('abcdef');
  workers[0].finish({ at: 1 });
  workers[0].finish({ retire: true });
  expect(given(workers)).toEqual(['abc', 'c']);
  expect(workers.map(({ id, fate }) => `${id} ${fate}`)).toEqual(['1 stopped', '1 alive']);
});

test('a worker in band is never retired, taken for hung, or stopped early', () => {
  const { workers } = start('ab', { isInBand: true, isLast: true });
  workers[0].begin();
  jest.advanceTimersByTime(60_000);
  workers[0].finish({ retire: true });
  workers[0].finish();
  expect(workers.map(({ fate }) => fate)).toEqual(['alive']);
});

test('a crash fails the test that ran, and the other files go on', async () => {
  const { workers, results, done } = start('ab');
  workers[0].begin();
  workers[0].exit({ code: 3, stderr: 'last words' });
  workers[1].finish();
  await done;
  expect(results.a.testResults.map(({ status }) => status)).toEqual(['failed', 'pending']);
  expect(results.a.testResults[0].failureMessages[0]).toMatch(/code 3 in "one"[^]*last words/);
  expect(results.b.testExecError).toBeUndefined();
});

test('a file that three workers die before starting has failed', async () => {
  const { workers, results, done } = start('a');
  for (let index = 0; index < 3; index++) workers[index].exit({ code: 9 });
  await done;
  expect(given(workers)).toEqual(['a', 'a', 'a']);
  expect(results.a.testExecError.message).toContain('exited with code 9');
});

test('deaths before a start are counted anew for each file', () => {
  const { workers, results } = start('ab');
  for (let round = 0; round < 2; round++) {
    for (let deaths = 0; deaths < 2; deaths++) workers.at(-1).exit({ code: 9 });
    workers.at(-1).finish();
  }
  expect([results.a.testExecError, results.b.testExecError]).toEqual([undefined, undefined]);
});

test('a worker whose environment is outdated ends its run, and is replaced for the next', async () => {
  const { workers, run, done } = start('ab');
  workers[0].isOutdated = true;
  workers[0].finish();
  workers[0].finish();
  await done;
  void run('c');
  expect(workers.map(({ fate, paths }) => `${paths} ${fate}`)).toEqual(['a,b stopped', 'c alive']);
});

test('a worker that Ctrl-C reaches before the host has not crashed', async () => {
  const { workers, results, controller, done } = start('a');
  workers[0].begin();
  workers[0].exit({ signal: 'SIGINT' });
  expect(results).toEqual({});
  controller.abort();
  jest.advanceTimersByTime(100);
  await done;
});

test('under a debugger, a worker that stands still is left alone', () => {
  const variables = jest.replaceProperty(process, 'env', { NODE_OPTIONS: '--inspect' });
  onTestFinished(() => variables.restore());
  const { workers } = start('a');
  workers[0].begin();
  jest.advanceTimersByTime(60_000);
  expect(workers[0].fate).toBe('alive');
});

test('a worker is stopped when its allowance is over, however much it logs', () => {
  const { workers, results } = start('a');
  workers[0].begin();
  jest.advanceTimersByTime(2000);
  workers[0].emit({ type: 'console', entry: {} });
  expect(workers[0].fate).toBe('alive');
  jest.advanceTimersByTime(100);
  expect(results.a.testResults[0].failureMessages[0]).toContain('blocked for 2 s in "one"');
});

test('an abort starts no more files, and kills only the workers that stay busy', async () => {
  const { workers, results, controller, done } = start('abcd', { maxWorkers: 2 });
  controller.abort();
  workers[0].finish();
  jest.advanceTimersByTime(100);
  await done;
  expect(Object.keys(results)).toEqual(['a']);
  expect(workers.map(({ fate, paths }) => `${paths} ${fate}`)).toEqual(['a alive', 'b killed']);
});

test('in the last run a worker exits once no file is left, not while one is held back', () => {
  const db = { maxWorkers: 1 };
  const projectOf = (path) => (path === 'x' ? {} : db);
  const { workers } = start('abx', { maxWorkers: 2, isLast: true, projectOf });
  workers[1].finish();
  expect(workers[1].fate).toBe('alive');
  workers[0].finish();
  expect(given(workers)).toEqual(['ab', 'x']);
  expect(workers.map(({ fate }) => fate)).toEqual(['alive', 'stopped']);
});
