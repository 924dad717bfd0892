import type { ModuleMocker } from '@quipt/mock';

/** The part of the `jest` object that makes mock functions and spies. */
export interface MockMethods<Self> {
  /** Makes a function that records its calls. */
  fn: ModuleMocker['fn'];
  /** Replaces a method or an accessor with a mock that calls it until told otherwise. */
  spyOn: ModuleMocker['spyOn'];
  /** Gives a property another value until it is restored. */
  replaceProperty: ModuleMocker['replaceProperty'];
  /** Returns its argument, typed as mocked. */
  mocked: ModuleMocker['mocked'];
  isMockFunction: ModuleMocker['isMockFunction'];
  /** Makes every mock forget its calls. */
  clearAllMocks(): Self;
  /** Makes every mock forget its calls and its implementations. */
  resetAllMocks(): Self;
  /** Puts back everything that `spyOn` and `replaceProperty` changed. */
  restoreAllMocks(): Self;
}

export function mockMethods<Self>(mocker: ModuleMocker, self: Self): MockMethods<Self> {
  const chain = (name: `${'clear' | 'reset' | 'restore'}AllMocks`) => () => {
    mocker[name]();
    return self;
  };
  return {
    fn: mocker.fn.bind(mocker),
    spyOn: mocker.spyOn.bind(mocker),
    // A third party's environment may bring a `jest-mock` that is older than these two.
    replaceProperty: mocker.replaceProperty?.bind(mocker),
    mocked: mocker.mocked?.bind(mocker),
    isMockFunction: mocker.isMockFunction.bind(mocker),
    clearAllMocks: chain('clearAllMocks'),
    resetAllMocks: chain('resetAllMocks'),
    restoreAllMocks: chain('restoreAllMocks'),
  };
}
