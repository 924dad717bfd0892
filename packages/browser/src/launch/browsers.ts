import type { Browser } from 'playwright-core';
import { UsageError } from '@quipt/protocol';
import { launchBrowser } from './launch';
import type { Launch } from './options';

/** The browsers of a session: one for each way to launch, however many pages it has. */
export class Browsers {
  readonly #launched = new Map<string, Promise<Browser>>();
  /** For each that did not start, the file whose result says why. */
  readonly #failed = new Map<string, string>();

  /** @param fileName The test file that needs it. Only the first is told why it cannot start. */
  async get(launch: Launch, rootDir: string, fileName: string): Promise<Browser> {
    const key = JSON.stringify(launch);
    const browser = this.#launched.get(key) ?? this.#launch(key, launch, rootDir);
    this.#launched.set(key, browser);
    try {
      return await browser;
    } catch (error) {
      const first = this.#failed.get(key);
      if (first) throw new UsageError(`There is no browser to run it in. See ${first}.`);
      this.#failed.set(key, fileName);
      throw error;
    }
  }

  /** Lets the next run try again, since the user may have installed what was missing. */
  forgetFailures(): void {
    for (const key of this.#failed.keys()) this.#launched.delete(key);
    this.#failed.clear();
  }

  async close(): Promise<void> {
    const browsers = [...this.#launched.values()];
    this.#launched.clear();
    await Promise.allSettled(browsers.map(async (browser) => (await browser).close()));
  }

  async #launch(key: string, launch: Launch, rootDir: string): Promise<Browser> {
    const browser = await launchBrowser(launch, rootDir);
    return browser.on('disconnected', () => this.#launched.delete(key));
  }
}
