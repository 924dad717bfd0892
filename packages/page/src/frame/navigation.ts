import { fail } from './guards';
import type { FrameWindow } from './open-frame';

interface NavigateEvent extends Event {
  destination: { url: string; sameDocument: boolean };
  downloadRequest: string | null;
}

const failForLeaving = (url: string): void =>
  fail(
    `The test tried to leave the page for ${url}, and was stopped.\n\n` +
      'Call preventDefault() on the click or the submit event, or mock the code that navigates.',
  );

/** Leaving the document would end the file, and lose the results of the tests to come. */
export function refuseNavigation(window: FrameWindow): void {
  const navigation = Reflect.get(window, 'navigation') as EventTarget | undefined;
  navigation?.addEventListener('navigate', (event) => {
    const { cancelable, destination, downloadRequest } = event as NavigateEvent;
    if (destination.sameDocument || downloadRequest !== null || !cancelable) return;
    event.preventDefault();
    failForLeaving(destination.url);
  });
}

/** Where a form's submission would take its own window, if anywhere. */
function destinationOf(form: HTMLFormElement, submitter?: HTMLElement | null): string | undefined {
  // A form's properties give way to its fields of the same name, and tests mock their own DOM.
  const attribute = (element: Element | null | undefined, name: string) =>
    element && Element.prototype.getAttribute.call(element, name);
  const setting = (name: string) => attribute(submitter, `form${name}`) ?? attribute(form, name);
  const { baseURI, defaultView } = form.ownerDocument;
  const target =
    setting('target') ?? attribute(form.ownerDocument.querySelector('base[target]'), 'target');
  const action = setting('action') ?? '';
  const stays = /^dialog$/i.test(setting('method') ?? '') || /^\s*javascript:|#/i.test(action);
  if (stays || !defaultView || !form.isConnected || !/^(?:_self)?$/i.test(target ?? ''))
    return undefined;
  return URL.parse(action, baseURI)?.href;
}

/** A form navigates in a later task, by when the next test may be running. This stops it sooner. */
export function refuseSubmitEvents(window: FrameWindow): void {
  function onBubbled(event: SubmitEvent): void {
    const isDue = event.isTrusted && !event.defaultPrevented;
    const url = isDue && destinationOf(event.target as HTMLFormElement, event.submitter);
    if (!url) return;
    event.preventDefault();
    failForLeaving(url);
  }
  // Added as the event sets out, it comes after the test's own listeners.
  function listenLast(): void {
    removeEventListener.call(window, 'submit', onBubbled as EventListener);
    addEventListener.call(window, 'submit', onBubbled as EventListener);
  }
  window.addEventListener('submit', listenLast, { capture: true });
}

/** The same for `form.submit()`, which sends no event. */
export function refuseSubmitCalls({ HTMLFormElement: { prototype } }: FrameWindow): void {
  const submit = Reflect.get(prototype, 'submit');
  prototype.submit = function (this: HTMLFormElement): void {
    const url = destinationOf(this);
    if (url) failForLeaving(url);
    else submit.call(this);
  };
}
