import { process } from '../node/process';
import type { FrameWindow } from './open-frame';

const DIALOGS = ['alert', 'confirm', 'prompt', 'print'] as const;

/** Fails the running test, even if it would catch the error. */
export const fail = (message: string): void =>
  void process.emit('uncaughtException', new Error(message));

/** Nobody is there to answer a dialog, and to dismiss it would be to guess. */
export function refuseDialogs(window: FrameWindow): void {
  for (const name of DIALOGS) {
    Reflect.set(window, name, (text: unknown = '') =>
      fail(
        `The test opened a dialog: ${name}(${JSON.stringify(String(text))}).\n\n` +
          `Answer it with a mock: jest.spyOn(window, '${name}').mockImplementation(…).`,
      ),
    );
  }
}

/** Passes on the rejections that nothing handles, as Node does. */
export function raiseRejections(window: FrameWindow): void {
  window.addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    process.emit('unhandledRejection', event.reason, event.promise);
  });
  window.addEventListener('rejectionhandled', ({ promise }) =>
    process.emit('rejectionHandled', promise),
  );
}

/** Calls `listen` now, and again after each `document.open()`, which removes all listeners. */
export function keepListening({ document, Document }: FrameWindow, listen: () => void): void {
  const open = Reflect.get(Document.prototype, 'open') as () => unknown;
  for (const name of ['open', 'write', 'writeln'] as const) {
    const original: (...args: never[]) => unknown = Reflect.get(Document.prototype, name);
    Reflect.set(Document.prototype, name, function (this: Document, ...args: never[]): unknown {
      if (this !== document || (name !== 'open' && this.readyState === 'loading')) {
        return original.apply(this, args);
      }
      open.call(this);
      listen();
      return name === 'open' ? this : original.apply(this, args);
    });
  }
  listen();
}
