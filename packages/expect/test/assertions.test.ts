import { execFileSync } from 'node:child_process';
import { runInNewContext } from 'node:vm';
import { createExpect, JestAssertionError } from '../src';
import { errorOf, messageOf, useColor } from './support/messages';

useColor(false);

const topFrame = ({ stack }: Error) => /^ {4}at .*/m.exec(stack!)?.[0];

describe('a failure', () => {
  const e = createExpect();

  test('carries the matcher’s result', () => {
    const error = errorOf(() => e(1).toBe(2));
    expect(error).toBeInstanceOf(JestAssertionError);
    expect(error).toHaveProperty('matcherResult', {
      actual: 1,
      expected: 2,
      message: error.message,
      name: 'toBe',
      pass: false,
    });
  });

  test.each<[string, () => unknown]>([
    ['a matcher', () => e(1).toBe(2)],
    ['a misused matcher', () => e(1).toHaveLength(2)],
    ['resolves', () => e(Promise.resolve(1)).resolves.toBe(2)],
    ['a misused matcher under resolves', () => e(Promise.resolve(1)).resolves.toHaveLength(2)],
    ['rejects', () => e(Promise.resolve(1)).rejects.toBe(1)],
    ['poll', () => e.poll(() => 1, { timeout: 1 }).toBe(2)],
  ])('of %s has a stack that starts at the call', async (_, assertion) => {
    const error = await (async () => assertion())().catch((reason) => reason);
    expect(topFrame(error)).toContain(__filename);
    expect(error.stack).toContain(error.message);
  });

  test('starts with the user’s message', () => {
    expect(messageOf(() => e(1, 'stock level').toBe(2))).toMatch(
      /^stock level\n\nexpect\(received\)/,
    );
    expect(() => e(1, 1 as never)).toThrow('must be a string');
  });

  test('of toThrow shows where the error came from', () => {
    expect(messageOf(() => e(() => JSON.parse('{')).not.toThrow())).toMatch(
      /> \d+ \|.*JSON\.parse[^]*at .*assertions\.test\.ts/,
    );
  });
});

test('the spellings of Jest 29 work under their own names', () => {
  const e = createExpect();
  const mock = jest.fn((value) => value);
  mock(1);
  for (const name of [
    'toBeCalledTimes',
    'toBeCalledWith',
    'lastCalledWith',
    'toReturnTimes',
    'toReturnWith',
    'lastReturnedWith',
  ] as const) {
    expect(messageOf(() => e(mock).not[name](1))).toContain(`.not.${name}(`);
  }
  e(mock).toBeCalled();
  e(mock).toReturn();
  e(mock).nthCalledWith(1, 1);
  e(mock).nthReturnedWith(1, 1);
  e(() => JSON.parse('{')).toThrowError(SyntaxError);
});

test('matchers can be detached, listed and replaced, as wrappers of expect do', () => {
  const assertion = createExpect()(1);
  const { toBe } = assertion.not;
  expect(() => toBe(1)).toThrow('not.toBe');
  expect(Object.keys(assertion)).toEqual(expect.arrayContaining(['not', 'resolves', 'toEqual']));
  assertion.toBe = toBe;
  expect(assertion.toBe).toBe(toBe);
});

test('toHaveProperty compares the value of a primitive’s property too', () => {
  expect(messageOf(() => createExpect()('abc').toHaveProperty('length', 2))).toContain(
    'Received value: 3',
  );
});

test('assertions are counted until the count is extracted', () => {
  const e = createExpect();
  e.assertions(2);
  e(1).toBe(1);
  errorOf(() => e(1).toBe(2));
  expect(e.getState()).toMatchObject({ assertionCalls: 2, numPassingAsserts: 1 });
  expect(e.extractExpectedAssertionsErrors()).toEqual([]);
  expect(e.getState()).toMatchObject({ assertionCalls: 0, expectedAssertionsNumber: null });
});

test('soft failures are kept, except in a test that is meant to fail', async () => {
  const e = createExpect();
  e.soft(1, 'first').toBe(2);
  await e.soft(Promise.reject(1), 'second').resolves.toBe(1);
  expect(e.getState().suppressedErrors.map(({ message }) => message.split('\n')[0])).toEqual([
    'first',
    'second',
  ]);
  e.setState({ testFailing: true });
  expect(() => e.soft(1).toBe(2)).toThrow('Expected: 2');
});

describe('expect.poll', () => {
  afterEach(() => void jest.useRealTimers());

  test('outlasts throws and fake timers, and counts once', async () => {
    jest.useFakeTimers();
    const e = createExpect();
    const readings = ['{', '1', '2'];
    await e
      .poll(async () => JSON.parse(readings.shift()!), { interval: 1, timeout: 20_000 })
      .not.toBe(1);
    expect([readings, e.getState().assertionCalls]).toEqual([[], 1]);
  });

  test('gives up with the last failure, or on a reading that never comes', async () => {
    const { poll } = createExpect();
    await expect(poll(() => 1, { timeout: 5, message: 'queue' }).toBe(2)).rejects.toThrow(
      /^queue[^]*Received: 1[^]*after 5 ms/,
    );
    await expect(poll(() => JSON.parse('{'), { timeout: 5 }).toBe(2)).rejects.toHaveProperty(
      'cause.name',
      'SyntaxError',
    );
    await expect(poll(() => new Promise(() => {}), { timeout: 5 }).toBe(2)).rejects.toThrow(
      'did not settle',
    );
    expect(() => poll(1 as never)).toThrow('Must be given a function');
  });
});

test('the runner is told of the very promise that the user gets, and of its end', async () => {
  const open = new Set<Promise<void>>();
  const e = createExpect({
    onAsyncAssertion(promise) {
      open.add(promise);
      return () => open.delete(promise);
    },
  });
  const promise = e(Promise.resolve(1)).resolves.toBe(2);
  expect(open.has(promise)).toBe(true);
  await expect(promise).rejects.toThrow('Expected: 2');
  expect(open.size).toBe(0);
});

test('errors and promises belong to the given realm, and its built-in classes match ours', () => {
  const global = runInNewContext('({ Error, Promise, TypeError, Map, Number, Object })');
  const e = createExpect({ global });
  const error = errorOf(() => e(1).toBe(2));
  expect([error instanceof global.Error, error instanceof JestAssertionError]).toEqual([
    true,
    true,
  ]);
  expect(Object.getPrototypeOf(e(Promise.resolve(1)).resolves.toBe(1))).toBe(
    global.Promise.prototype,
  );
  e(new Map()).toBeInstanceOf(global.Map);
  e(() => Reflect.get(null as never, 'a')).toThrow(global.TypeError);
  e([1, {}, new Map()]).toEqual([e.any(global.Number), e.any(global.Object), e.any(global.Map)]);
  e(() => {}).not.toEqual(e.any(global.Object));
});

test('a test may remove Error.captureStackTrace', () => {
  const global = runInNewContext('({ Error, Promise })');
  const e = createExpect({ global });
  global.Error.captureStackTrace = undefined;
  expect(messageOf(() => e(1).toBe(2))).toContain('Expected: 2');
});

test('values of another realm print as they do in their own', () => {
  const values = runInNewContext(`
    const { buffer } = Uint8Array.of(7);
    [buffer, new DataView(buffer), Object.create(TypeError.prototype), Object.assign(globalThis, { window: globalThis, document: {} })]`);
  expect(messageOf(() => createExpect()(values).toBeNull())).toContain(
    '[[7], [7], [TypeError], [Object]]',
  );
});

test('passing assertions load nothing that prints', () => {
  const script = `
    const { expect } = require(${JSON.stringify(require.resolve('@quipt/expect/package.json').replace(/package\.json$/, ''))});
    expect.extend({ toPass() { return { pass: Boolean(this.utils) }; } });
    expect({ a: [1] }).toEqual({ a: expect.toPass() });
    console.log(Object.keys(require.cache).filter((path) => /chalk|pretty-format|diff/.test(path)).length);`;
  expect(execFileSync(process.execPath, ['-e', script], { encoding: 'utf8', env: {} })).toBe('0\n');
});
