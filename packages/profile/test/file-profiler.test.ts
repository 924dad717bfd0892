import fc from 'fast-check';
import { summarizeProfiles } from '../src';
import { FileProfiler } from '../src/internal';

const root = { name: 'ROOT' };
const testNamed = (name, parent = root) => ({ name, parent });
const hookAt = (type, place) => ({ type, asyncError: { stack: `Error\n    at ${place}` } });

function setUp() {
  const clock = { time: 0, idle: 0 };
  const read = () => ({ ...clock });
  const profiler = new FileProfiler({ rootDir: '/app', testPath: '/app/a.test.js', read });
  const work = (ms) => (clock.time += ms);
  function wait(ms) {
    clock.time += ms;
    clock.idle += ms;
  }
  function load(path, ms, inside = () => {}) {
    profiler.begin('loading', path);
    work(ms);
    inside();
    profiler.end();
  }
  return { clock, profiler, work, wait, load };
}

test('books each moment to the innermost thing under way, and idleness to waiting', () => {
  const { profiler, work, wait, load } = setUp();
  const [one, hook] = [testNamed('one'), hookAt('beforeEach', '/app/set-up.js:3:1')];
  work(1);
  profiler.enter('loading');
  load('/app/a.test.js', 2, () => {
    profiler.begin('compiling', '/app/a.test.js');
    work(4);
    profiler.end();
  });
  profiler.hear({ name: 'run_start' });
  work(8);
  profiler.hear({ name: 'hook_start', hook });
  work(16);
  wait(32);
  profiler.hear({ name: 'hook_success', hook });
  profiler.hear({ name: 'test_fn_start', test: one });
  load('/app/lazy.js', 64);
  work(128);
  wait(256);
  profiler.hear({ name: 'test_fn_failure', test: one });
  profiler.hear({ name: 'test_done', test: one });

  expect(profiler.finish()).toEqual({
    environment: 1,
    loading: 2 + 64,
    compiling: 4,
    other: 8,
    hooks: 16,
    tests: 128,
    waiting: 32 + 256,
  });
  expect(profiler.costs()).toEqual({
    imports: [{ name: 'lazy.js', time: 64, waiting: 0, count: 1 }],
    hooks: [{ name: 'beforeEach in set-up.js:3', time: 48, waiting: 32, count: 1 }],
    tests: [{ name: 'one', time: 448, waiting: 256, count: 1 }],
  });
});

test("lists the test's own imports, and packages where the project imports them", () => {
  const { profiler, load } = setUp();
  load('/app/a.test.js', 1, () =>
    load('/app/src/index.js', 2, () =>
      load('/app/src/button.js', 4, () =>
        load('/app/node_modules/.pnpm/x/node_modules/@ui/kit/index.js', 8, () =>
          load('/app/node_modules/react/index.js', 16),
        ),
      ),
    ),
  );
  expect(profiler.costs().imports.map(({ name, time }) => [name, time])).toEqual([
    ['src/index.js', 30],
    ['@ui/kit', 24],
  ]);
});

test('times overlapping tests and hooks each for itself', () => {
  const { profiler, wait } = setUp();
  const block = testNamed('block');
  const [a, b] = [testNamed('a', block), testNamed('b', block)];
  const hook = hookAt('afterEach', 'clean (/app/node_modules/library/index.js:9:1)');
  profiler.hear({ name: 'test_fn_start', test: a });
  profiler.hear({ name: 'test_fn_start', test: b });
  wait(10);
  profiler.hear({ name: 'test_fn_success', test: b });
  profiler.hear({ name: 'hook_start', hook });
  wait(5);
  profiler.hear({ name: 'test_fn_success', test: a });
  profiler.hear({ name: 'hook_start', hook });
  wait(1);
  profiler.hear({ name: 'hook_success', hook });
  profiler.hear({ name: 'hook_failure', hook });

  const { tests, hooks } = profiler.costs();
  expect(tests.map(({ name, time }) => [name, time])).toEqual([
    ['block › a', 15],
    ['block › b', 10],
  ]);
  expect(hooks).toEqual([{ name: 'afterEach in library', time: 7, waiting: 7, count: 2 }]);
  expect(profiler.finish().waiting).toBe(16);
});

test("the phases add up to the file's time, in whatever order things happen", () => {
  const [one, hook] = [testNamed('one'), hookAt('afterAll', '/app/a.test.js:1:1')];
  const events = ['run_start', 'hook_start', 'hook_success', 'test_fn_start', 'test_done'];
  const step = fc.tuple(fc.constantFrom('work', 'wait', 'begin', 'end', ...events), fc.nat(50));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 60 }), (steps) => {
      const { clock, profiler, work, wait } = setUp();
      for (const [name, ms] of steps) {
        if (name === 'work') work(ms);
        else if (name === 'wait') wait(ms);
        else if (name === 'begin') profiler.begin(ms % 2 ? 'loading' : 'compiling', `/app/${ms}`);
        else if (name === 'end') profiler.end();
        else profiler.hear({ name, hook, test: one });
      }
      const phases = profiler.finish();
      expect(Object.values(phases).reduce((sum, each) => sum + each)).toBe(clock.time);
      expect(phases.waiting).toBe(clock.idle);
    }),
    { seed: 13 },
  );
});

test('a run adds up imports and hooks by name, and counts the files without a profile', () => {
  const result = (name, ms) => {
    const { profiler, load } = setUp();
    load('/app/node_modules/react/index.js', ms);
    load(`/app/${name}.js`, 25);
    return {
      testFilePath: `/app/${name}`,
      profile: { phases: profiler.finish(), ...profiler.costs() },
    };
  };
  const results = [result('a', 10), { testFilePath: '/app/crashed' }, result('b', 20)];

  expect(summarizeProfiles(results, { rootDir: '/app', limit: 1 })).toMatchObject({
    phases: { loading: 80 },
    files: [{ path: 'b', time: 45 }],
    imports: [{ name: 'react', time: 30, count: 2 }],
    unprofiled: 1,
  });
  expect(summarizeProfiles([results[1]], { rootDir: '/app' })).toBeUndefined();
});

test('names a hook that the user did not declare by what it does', () => {
  const { profiler, work } = setUp();
  const hook = { ...hookAt('beforeEach', '/app/a.test.js:3:1'), label: 'the set-up of fixtures' };
  profiler.hear({ name: 'hook_start', hook });
  work(1);
  profiler.hear({ name: 'hook_success', hook });
  expect(profiler.costs().hooks).toMatchObject([{ name: 'the set-up of fixtures in a.test.js:3' }]);
});
