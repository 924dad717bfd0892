import { patiently } from '../src/patiently';

function attempt(platform: NodeJS.Platform, code: string, failures: number) {
  const change = jest.fn(() => {
    if (change.mock.calls.length <= failures) throw Object.assign(new Error(code), { code });
    return 'changed';
  });
  try {
    return [patiently(change, { platform, pause: () => {} }), change.mock.calls.length];
  } catch (error) {
    return [(error as Error).message, change.mock.calls.length];
  }
}

test.each(['EPERM', 'EBUSY', 'EACCES'])('on Windows, %s is waited out', (code) => {
  expect(attempt('win32', code, 3)).toEqual(['changed', 4]);
});

test('a file that stays held gives the error in the end', () => {
  expect(attempt('win32', 'EPERM', Infinity)).toEqual(['EPERM', 11]);
});

test('other errors, and other systems, get no second try', () => {
  expect(attempt('win32', 'ENOSPC', 1)).toEqual(['ENOSPC', 1]);
  expect(attempt('linux', 'EPERM', 1)).toEqual(['EPERM', 1]);
});
