import { circus } from '@quipt/circus';
import { ModuleMocker } from '@quipt/mock';
import type * as mock from '@quipt/mock';
import { LegacyFakeTimers, ModernFakeTimers } from '@quipt/timers';
import { createJest } from './jest/create-jest';
import type { Jest } from './jest/create-jest';
import { missingModuleControls } from './jest/modules';
import { orJests } from './under-jest';

function createStandaloneJest(): Jest {
  const global = globalThis;
  const mocker = new ModuleMocker(global);
  return createJest({
    global,
    circus,
    mocker,
    modernTimers: new ModernFakeTimers({ global, config: {} }),
    legacyTimers: new LegacyFakeTimers({ global, config: {}, moduleMocker: mocker }),
    seed: circus.getState().seed,
    isTornDown: () => false,
  }).jestFor(missingModuleControls());
}

/** Mocks, fake timers and settings. Inside a run, each module gets its test file's own instead. */
export const quipt: Jest = orJests({ jest: createStandaloneJest() }).jest;

// eslint-disable-next-line @typescript-eslint/no-namespace -- `jest.Mock` is Jest's spelling.
export declare namespace quipt {
  type Mock<T extends mock.FunctionLike = mock.UnknownFunction> = mock.Mock<T>;
  type MockInstance<T extends mock.FunctionLike = mock.UnknownFunction> = mock.MockInstance<T>;
  type Mocked<T> = mock.Mocked<T>;
  type MockedClass<T extends mock.ClassLike> = mock.MockedClass<T>;
  type MockedFunction<T extends mock.FunctionLike> = mock.MockedFunction<T>;
  type MockedObject<T extends object> = mock.MockedObject<T>;
  type Replaced<T> = mock.Replaced<T>;
  type Spied<T extends mock.ClassLike | mock.FunctionLike> = mock.Spied<T>;
  type SpiedClass<T extends mock.ClassLike> = mock.SpiedClass<T>;
  type SpiedFunction<T extends mock.FunctionLike> = mock.SpiedFunction<T>;
  type SpiedGetter<T> = mock.SpiedGetter<T>;
  type SpiedSetter<T> = mock.SpiedSetter<T>;
}
