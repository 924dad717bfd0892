export type FrameWindow = Window & typeof globalThis;

/** A new realm with a document of its own, which fills the page. */
export interface Frame {
  window: FrameWindow;
  /** Stops all that runs in it. */
  close(): void;
}

/** The window of the test file that is running, if one is. */
export const currentWindow = (): FrameWindow | undefined =>
  (document.querySelector('iframe')?.contentWindow ?? undefined) as FrameWindow | undefined;

/** A frame's first, blank document would come sooner, but it reports no navigations to refuse. */
export async function openFrame(): Promise<Frame> {
  const element = Object.assign(document.createElement('iframe'), { srcdoc: ' ' });
  await new Promise((resolve) => {
    element.addEventListener('load', resolve, { once: true });
    document.body.append(element);
  });
  const window = element.contentWindow as FrameWindow;
  window.focus();
  return { window, close: () => element.remove() };
}

/** Writes a frame's document, which so gets the top page's origin in its URL, and then this path. */
export function writeDocument({ document, history }: FrameWindow, html: string, url: string): void {
  const { pathname, search, hash } = new URL(url, location.origin);
  document.open();
  history.replaceState(null, '', location.origin + pathname + search + hash);
  document.write(html);
  document.close();
}
