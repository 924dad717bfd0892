import { createConsole } from '../src/file/console';

test('calls become entries, formatted and indented as Node does', () => {
  const entries = [];
  const console = createConsole(({ type, message }) => entries.push([type, message]));
  console.group('outer');
  console.warn('%d items', 2);
  console.groupEnd();
  console.count();
  console.assert(true, 'unseen');
  expect(entries).toEqual([
    ['group', 'outer'],
    ['warn', '  2 items'],
    ['count', 'default: 1'],
  ]);
});

test('a spy on one method does not see the calls of another', () => {
  const console = createConsole(() => {});
  const log = jest.spyOn(console, 'log');
  console.table([1]);
  console.group('a');
  expect(log).not.toHaveBeenCalled();
});
