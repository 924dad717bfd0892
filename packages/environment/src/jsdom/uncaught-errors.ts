import type { DomWindow, ErrorEvent } from './jsdom-api';

type Listening = [type: string, listener: (event: ErrorEvent) => void, options?: unknown];

/**
 * jsdom turns an exception in a listener or a timer into an `error` event. Unless the test listens
 * for those, this raises it as an uncaught exception, which fails the test. Returns how to stop.
 */
export function raiseUncaughtErrors(window: DomWindow): () => void {
  const add = window.addEventListener.bind(window);
  const remove = window.removeEventListener.bind(window);
  let userListeners = 0;

  const raise = ({ error }: ErrorEvent) => {
    if (userListeners === 0 && error != null) process.emit('uncaughtException', error as Error);
  };
  add('error', raise);

  window.addEventListener = function addEventListener(...args: Listening) {
    if (args[0] === 'error') userListeners++;
    add(...args);
  };
  window.removeEventListener = function removeEventListener(...args: Listening) {
    if (args[0] === 'error') userListeners--;
    remove(...args);
  };
  return () => remove('error', raise);
}
