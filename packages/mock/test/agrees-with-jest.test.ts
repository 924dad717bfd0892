import fc from 'fast-check';
import { ModuleMocker as JestMocker } from 'jest-mock';
import { ModuleMocker, type Mock } from '../src';

interface Scene {
  mocker: ModuleMocker;
  target: { method: (...args: unknown[]) => unknown };
  /** A plain mock, a spy, and every branch made so far. */
  mocks: Mock[];
}

type Action = (mock: Mock, args: unknown[], value: number, scene: Scene) => unknown;

const actions: Record<string, Action> = {
  call: (mock, args) => mock(...args),
  callTarget: (_, args, __, { target }) => target.method(...args),
  construct: (mock, args) => typeof new mock(...args),
  returns: (mock, _, value) => void mock.mockReturnValue(value),
  returnsOnce: (mock, _, value) => void mock.mockReturnValueOnce(value),
  returnsThis: (mock) => void mock.mockReturnThis(),
  implement: (mock) => void mock.mockImplementation((...args) => args.length),
  throwsOnce: (mock, _, value) =>
    void mock.mockImplementationOnce(() => {
      throw value;
    }),
  name: (mock, _, value) => void mock.mockName(`mock ${value}`),
  branch: (mock, args, _, { mocks }) => void mocks.push(mock.whenCalledWith(...args)),
  answer: (mock, args, value, { mocks }) =>
    void mocks.push(mock.whenCalledWith(...args).mockReturnValue(value)),
  override(mock, args, value) {
    let result;
    mock.withImplementation(
      () => value,
      () => void (result = mock(...args)),
    );
    return result;
  },
  clear: (mock) => void mock.mockClear(),
  reset: (mock) => void mock.mockReset(),
  restore: (mock) => mock.mockRestore(),
  clearAll: (_, __, ___, { mocker }) => mocker.clearAllMocks(),
  resetAll: (_, __, ___, { mocker }) => mocker.resetAllMocks(),
  restoreAll: (_, __, ___, { mocker }) => mocker.restoreAllMocks(),
};

const steps = fc.array(
  fc.tuple(
    fc.oneof(fc.constantFrom('call', 'call', 'answer'), fc.constantFrom(...Object.keys(actions))),
    fc.nat(4),
    fc.array(fc.constantFrom('a', undefined), { maxLength: 2 }),
    fc.nat(99),
  ),
  { maxLength: 30, size: 'max' },
);

/** Plays the steps and returns, as JSON, all that can be observed after each. */
function play(mocker: ModuleMocker, script: [string, number, unknown[], number][]): string[] {
  const target = { method: (): unknown => 'real' };
  const mocks = [mocker.fn(), mocker.spyOn(target, 'method') as unknown as Mock];
  return script.map(([action, index, args, value]) => {
    let outcome;
    try {
      outcome = actions[action]!(mocks[index % mocks.length]!, args, value, {
        mocker,
        target,
        mocks,
      });
    } catch (thrown) {
      outcome = { thrown };
    }
    const states = mocks.map((mock) => [mock.getMockName(), mock.mock]);
    return JSON.stringify([outcome, mocker.isMockFunction(target.method), states]);
  });
}

test("any sequence of operations has the effects that it has on Jest's mocks", () => {
  fc.assert(
    fc.property(steps, (script) => {
      const theirs = play(new JestMocker(globalThis) as unknown as ModuleMocker, script);
      expect(play(new ModuleMocker(globalThis), script)).toEqual(theirs);
    }),
    { seed: 1, numRuns: 300 },
  );
});
