import { ModuleMocker } from './module-mocker';

const mocker = new ModuleMocker(globalThis);

/** {@link ModuleMocker.fn} for the realm that loaded this package. */
export const fn: ModuleMocker['fn'] = mocker.fn.bind(mocker);
/** {@link ModuleMocker.spyOn} for the realm that loaded this package. */
export const spyOn: ModuleMocker['spyOn'] = mocker.spyOn.bind(mocker);
/** {@link ModuleMocker.replaceProperty} for the realm that loaded this package. */
export const replaceProperty: ModuleMocker['replaceProperty'] = mocker.replaceProperty.bind(mocker);
/** {@link ModuleMocker.mocked}: changes the type only. */
export const mocked: ModuleMocker['mocked'] = mocker.mocked.bind(mocker);
