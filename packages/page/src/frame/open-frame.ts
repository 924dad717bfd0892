import { FRAME_PATH } from '@quipt/page-protocol/internal';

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

export async function openFrame(): Promise<Frame> {
  const element = Object.assign(document.createElement('iframe'), { src: FRAME_PATH });
  await new Promise((resolve) => {
    element.addEventListener('load', resolve, { once: true });
    document.body.append(element);
  });
  const window = element.contentWindow as FrameWindow;
  window.focus();
  return { window, close: () => element.remove() };
}
