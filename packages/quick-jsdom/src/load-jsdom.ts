import { BUILD_ID } from '@quipt/build';
import { CachingLoader } from '@quipt/code-cache';
import { patchSource } from './patch/patch-source';
import { recognise } from './patch/versions';
import { Shortcuts } from './shortcuts';

export interface LoadJsdomOptions {
  /** Where compiled code is kept. Nobody else may be able to write there. */
  cacheFolder?: string;
  /** False loads jsdom as it is. */
  quick?: boolean;
}

export interface LoadedJsdom {
  /** What `require('jsdom')` gives, now and later. */
  exports: unknown;
  /** Turns the patches off, or on again, for all windows. */
  setQuick: (quick: boolean) => void;
  /** Keeps the compiled code for later processes. Best called once jsdom has been put to work. */
  saveCache: () => void;
}

/**
 * Loads a jsdom, with patches wherever its code is recognised. Whatever the process has required
 * before stays as it is.
 *
 * @param entry The real path of jsdom's main file, as `require.resolve('jsdom')` gives it.
 */
export function loadJsdom(entry: string, options: LoadJsdomOptions = {}): LoadedJsdom {
  const { cacheFolder: folder, quick = true } = options;
  const shortcuts = new Shortcuts();
  const known = quick ? recognise(entry) : undefined;
  if (known?.domSelector) shortcuts.knowEngine();
  const patch = known?.jsdom ? { id: BUILD_ID, apply: patchSource, value: shortcuts } : undefined;
  const loader = new CachingLoader(entry, { folder, patch });
  return {
    exports: loader.load(),
    setQuick: (isOn) => void (shortcuts.isOn = isOn),
    saveCache: () => loader.save(),
  };
}
