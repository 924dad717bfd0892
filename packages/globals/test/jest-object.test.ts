import { createContext, runInContext } from 'node:vm';
import { ModuleMocker } from '@quipt/mock';
import { LegacyFakeTimers, ModernFakeTimers } from '@quipt/timers';
import * as api from '../src';
import type { JestOptions, ModuleControls } from '../src';

function setUp(options: Partial<JestOptions> = {}) {
  const timers = { setTimeout, clearTimeout, setInterval, clearInterval };
  const context = createContext({ ...timers, process: { nextTick: process.nextTick } });
  const global = runInContext('this', context) as typeof globalThis;
  const mocker = new ModuleMocker(global);
  const config = { fakeTimers: options.fakeTimersConfig };

  const calls: unknown[][] = [];
  const record =
    (_: object, name: string | symbol) =>
    (...args: unknown[]) => {
      calls.push([name, ...args]);
      return 'answer';
    };
  const spy = new Proxy({}, { get: record }) as ModuleControls & JestOptions['circus'];

  const factory = api.createJest({
    global,
    circus: spy,
    mocker,
    modernTimers: new ModernFakeTimers({ global, config }),
    legacyTimers: new LegacyFakeTimers({ global, config, moduleMocker: mocker }),
    seed: 42,
    isTornDown: () => false,
    ...options,
  });
  return { ...factory, global, calls, subject: factory.jestFor(spy), other: factory.jestFor(spy) };
}

const invoke = (subject: object, name: string, ...args: unknown[]): unknown =>
  (Reflect.get(subject, name) as (...args: unknown[]) => unknown)(...args);

describe('modules and settings', () => {
  const chained = `mock doMock setMock unmock dontMock deepUnmock unstable_mockModule
    unstable_unmockModule enableAutomock disableAutomock onGenerateMock resetModules isolateModules`;

  test.each([...chained.split(/\s+/), 'retryTimes'])('%s delegates and chains', (name) => {
    const { subject, calls } = setUp();
    expect(invoke(subject, name, 'a', 'b')).toBe(subject);
    expect(calls).toEqual([[name, 'a', 'b']]);
  });

  test.each(['requireActual', 'requireMock', 'createMockFromModule', 'isolateModulesAsync'])(
    '%s gives the answer of the registry',
    (name) => expect(invoke(setUp().subject, name, 'a')).toBe('answer'),
  );

  test('the rest', () => {
    const { subject, calls } = setUp();
    expect(subject.autoMockOn().autoMockOff().setTimeout(9).getSeed()).toBe(42);
    expect(calls).toEqual([['enableAutomock'], ['disableAutomock'], ['setTimeout', 9]]);
    expect(subject.isEnvironmentTornDown()).toBe(false);
  });
});

describe('mocks', () => {
  test("belong to the file, whichever module's object made them", () => {
    const { subject, other } = setUp();
    const { fn, isMockFunction, mocked } = other;
    const mock = fn(() => 1);
    mock();
    expect([isMockFunction(mock), mocked(mock)]).toEqual([true, mock]);
    expect(subject.clearAllMocks()).toBe(subject);
    expect(mock.mock.calls).toHaveLength(0);
  });

  test.each([
    [{}, [1, 'fake', 'fake']],
    [{ clearMocks: true }, [0, 'fake', 'fake']],
    [{ resetMocks: true }, [0, undefined, 'fake']],
    [{ restoreMocks: true }, [expect.any(Number), 'real', 'real']],
  ])('are tidied by %j', (config, expected) => {
    const { subject, applyConfigBeforeEach } = setUp();
    const target = { method: () => 'real', value: 'real' };
    const spy = subject.spyOn(target, 'method').mockReturnValue('fake');
    subject.replaceProperty(target, 'value', 'fake');
    target.method();
    applyConfigBeforeEach(config);
    expect([spy.mock.calls.length, target.method(), target.value]).toEqual(expected);
  });
});

describe('timers', () => {
  test("take the project's options unless told otherwise", async () => {
    const { subject, other, global } = setUp({ fakeTimersConfig: { now: 1000 } });
    expect(subject.useFakeTimers().now()).toBe(1000);
    subject.useFakeTimers({ now: 0 });
    const fired: number[] = [];
    for (const ms of [10, 10, 20, 30]) global.setTimeout(() => fired.push(global.Date.now()), ms);
    other.advanceTimersToNextTimer(2);
    expect([fired, subject.getTimerCount()]).toEqual([[10, 10, 20], 1]);
    await subject.runAllTimersAsync();
    expect(subject.now()).toBe(30);
    subject.useRealTimers();
    expect(global.setTimeout).toBe(setTimeout);
  });

  test('of one kind refuse the methods of the other', async () => {
    const { subject } = setUp();
    expect(subject.runAllImmediates).toThrow('only available when using legacy fake timers');
    subject.useFakeTimers({ legacyFakeTimers: true });
    const refusal = 'not available when using legacy fake timers';
    expect(subject.setSystemTime).toThrow(`\`jest.setSystemTime()\` is ${refusal}`);
    await expect(subject.runAllTimersAsync()).rejects.toThrow(refusal);
  });

  test('of the legacy kind survive resetMocks', () => {
    const { subject, global, applyConfigBeforeEach } = setUp({
      fakeTimersConfig: { legacyFakeTimers: true },
    });
    subject.useFakeTimers();
    applyConfigBeforeEach({ resetMocks: true });
    global.setTimeout(() => {}, 10);
    expect(subject.getTimerCount()).toBe(1);
  });

  test('report their use after teardown', () => {
    const messages: string[] = [];
    const onUseAfterTeardown = (message: string) => void messages.push(message);
    setUp({ isTornDown: () => true, onUseAfterTeardown }).subject.now();
    expect(messages).toEqual([expect.stringContaining('after it has been torn down')]);
  });
});

describe('without a runner', () => {
  test('`quipt` is `jest`, and makes mocks', () => {
    expect(api.quipt).toBe(api.jest);
    expect(api.jest.fn(() => 1)()).toBe(1);
  });

  test('module mocks say what they need', () => {
    expect(() => api.jest.doMock('fs')).toThrow("jest.doMock() needs Quipt's module registry");
  });
});
