import { childExecArgv } from '../src';

test.each([
  [['-e', 'code', '--no-warnings'], ['--no-warnings']],
  [['-p', '-e', 'code'], []],
  [['-pe', 'code'], []],
  [
    ['--print', 'a = 1', '-r', 'setup'],
    ['-r', 'setup'],
  ],
  [['--eval=code', '--input-type', 'module', '--expose-gc'], ['--expose-gc']],
  [['--inspect', '--inspect-brk=9230', '--inspect-wait', '--inspect-port', '9231'], []],
  [['--inspect-publish-uid=http'], ['--inspect-publish-uid=http']],
])('%j leaves %j', (given, kept) => {
  expect(childExecArgv(given)).toEqual(kept);
});
