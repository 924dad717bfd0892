import { Interrupts } from '../src/interrupts';

test('the first signal aborts, and the second exits with its code', () => {
  const exit = jest.spyOn(process, 'exit').mockImplementation(() => {});
  const interrupts = new Interrupts();
  interrupts.listen();
  process.emit('SIGTERM', 'SIGTERM');
  expect([interrupts.signal.aborted, interrupts.exitCode]).toEqual([true, 143]);
  expect(exit).not.toHaveBeenCalled();
  process.emit('SIGINT', 'SIGINT');
  expect(exit).toHaveBeenCalledWith(143);
  interrupts.close();
});
