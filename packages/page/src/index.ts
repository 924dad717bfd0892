import type {} from '@quipt/expect';
import type { Page } from './api';

export type { Locator, Page, ScreenshotOptions } from './api';

/** The page in which the test file runs. In a browser, each file gets its own in place of this. */
export const page = new Proxy({} as Page, {
  get(_, key) {
    // Loaders and printers probe any export.
    if (typeof key === 'symbol' || key === 'then' || key.startsWith('_')) return undefined;
    throw new Error(
      `page.${key} needs a browser. Start the test file with /** @jest-environment browser */, ` +
        "or set testEnvironment to 'browser'.",
    );
  },
});
