import { fail, nothing, play, wait } from './support';

test('hooks run from the outside in, then from the inside out, one at a time', async () => {
  const { log } = await play(({ describe, test, log, ...hooks }) => {
    const declareHooks = (level: string) => {
      hooks.afterAll(function* () {
        log(yield Promise.resolve(`${level} afterAll`));
      });
      hooks.afterEach(() => log(`${level} afterEach`));
      hooks.beforeEach(() => wait(2).then(() => log(`${level} slow`)));
      hooks.beforeEach((done) => (log(`${level} quick`), done()));
      hooks.beforeAll(() => log(`${level} beforeAll`));
    };
    describe('inner', () => {
      test('test', () => log('test'));
      declareHooks('inner');
    });
    declareHooks('outer');
  });
  expect(log).toBe(
    'outer beforeAll, inner beforeAll, outer slow, outer quick, inner slow, inner quick, test, ' +
      'inner afterEach, outer afterEach, inner afterAll, outer afterAll',
  );
});

test('a failed beforeEach stops the test but not the afterEach hooks', async () => {
  const { log, verdicts } = await play(({ test, beforeEach, afterEach, log }) => {
    beforeEach(fail('before'));
    beforeEach(() => log('second beforeEach'));
    afterEach(fail('after'));
    afterEach(() => log('second afterEach'));
    test.failing('test', () => log('test'));
  });
  expect(log).toBe('second afterEach');
  expect(verdicts).toEqual({ test: 'before & after' });
});

test('a failed beforeAll fails its tests, and a failed afterAll the file', async () => {
  const { verdicts, unhandled } = await play(({ describe, test, beforeAll, afterAll }) => {
    describe('a', () => {
      beforeAll(fail('before'));
      afterAll(fail('after'));
      describe('b', () => test('inside', fail('ran')));
    });
    test('outside', nothing);
  });
  expect(verdicts).toEqual({ 'a b inside': 'before', outside: 'pass' });
  expect(unhandled).toEqual(['after']);
});

test('each test shares a fresh `this` with its hooks', async () => {
  const { log } = await play(({ test, beforeEach, log }) => {
    beforeEach(function () {
      this.uses = Number(this.uses ?? 0) + 1;
    });
    test('plain', function () {
      log(this.uses);
    });
    test('generator', function* () {
      log(yield [this.uses]);
    });
  });
  expect(log).toBe('1, 1');
});

test("a hook's leftover promises run before the test, and its ticks do not", async () => {
  const { log } = await play(({ test, beforeEach, log }) => {
    beforeEach(() => {
      process.nextTick(() => log('tick'));
      void (async () => {
        for (let turn = 0; turn < 18; turn++) await null;
        log('promises');
      })();
    });
    test('test', () => {
      log('test');
      return wait(1);
    });
  });
  expect(log).toBe('promises, test, tick');
});

describe('onTestFinished', () => {
  test('runs after afterEach, latest first, whether or not anything fails', async () => {
    const { log, verdicts } = await play(({ test, beforeEach, afterEach, onTestFinished, log }) => {
      beforeEach(() => onTestFinished(() => log('from hook')));
      afterEach(() => log('afterEach'));
      test('a', () => {
        onTestFinished(() => wait(1).then(() => log('from test')));
        onTestFinished(fail('clean-up'));
        throw new Error('test');
      });
      test('b', nothing);
    });
    expect(log).toBe('afterEach, from test, from hook, afterEach, from hook');
    expect(verdicts).toEqual({ a: 'test & clean-up', b: 'pass' });
  });

  test('finds its own test among concurrent ones', async () => {
    const { verdicts } = await play(({ test, onTestFinished }) => {
      test.concurrent.each(['a', 'b'])('%s', async (name) => {
        await wait(1);
        onTestFinished(fail(name));
      });
    });
    expect(verdicts).toEqual({ a: 'a', b: 'b' });
  });

  test('is refused outside a test', async () => {
    await expect(play(({ onTestFinished }) => onTestFinished(nothing))).rejects.toThrow(
      'can only be called while a test is running',
    );
  });
});

test('mocks are reset before each test, but never among concurrent ones', async () => {
  let resets = 0;
  const { log } = await play(
    ({ test, log }) => {
      test('plain', () => log(resets));
      test.concurrent.each([1, 2])('%i', () => log(resets));
      test('plain again', () => log(resets));
    },
    { prepareTest: () => void resets++ },
  );
  expect(log).toBe('1, 1, 1, 2');
});

test('a reset of mocks that throws fails its test, by the quick way too', async () => {
  const { verdicts } = await play(({ test }) => test.each([1, 2, 3])('%i', nothing), {
    prepareTest: fail('frozen'),
  });
  expect(Object.values(verdicts)).toEqual(['frozen', 'frozen', 'frozen']);
});
