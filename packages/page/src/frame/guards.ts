import { process } from '../node/process';
import type { FrameWindow } from './open-frame';

interface NavigateEvent extends Event {
  destination: { url: string; sameDocument: boolean };
  downloadRequest: string | null;
}

const DIALOGS = ['alert', 'confirm', 'prompt', 'print'] as const;

/** Fails the running test, even if it would catch the error. */
const fail = (message: string): void => void process.emit('uncaughtException', new Error(message));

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

/** Leaving the document would end the file, and lose the results of the tests to come. */
export function refuseNavigation(window: FrameWindow): void {
  const navigation = Reflect.get(window, 'navigation') as EventTarget | undefined;
  navigation?.addEventListener('navigate', (event) => {
    const { cancelable, destination, downloadRequest } = event as NavigateEvent;
    if (destination.sameDocument || downloadRequest !== null || !cancelable) return;
    event.preventDefault();
    fail(
      `The test tried to leave the page for ${destination.url}, and was stopped.\n\n` +
        'Call preventDefault() on the click or the submit event, or mock the code that navigates.',
    );
  });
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
    const original = Reflect.get(Document.prototype, name) as () => unknown;
    Reflect.set(Document.prototype, name, function (this: Document, ...args: unknown[]): unknown {
      if (this !== document || (name !== 'open' && this.readyState === 'loading')) {
        return Reflect.apply(original, this, args);
      }
      open.call(this);
      listen();
      return name === 'open' ? this : Reflect.apply(original, this, args);
    });
  }
  listen();
}
