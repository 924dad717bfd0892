import { stripVTControlCharacters } from 'node:util';
import type { Frame, Locator, Page } from 'playwright-core';
import { FINDERS, KEYBOARD_ACTIONS, LOCATOR_ACTIONS } from '@quipt/page-protocol/internal';
import { MOUSE_ACTIONS, NARROWERS, PAGE_KEY } from '@quipt/page-protocol/internal';
import type { ActionRequest, Call, PageEntry, Target } from '@quipt/page-protocol/internal';

const STEPS: readonly string[] = [...FINDERS, ...NARROWERS];
const DEVICES = { keyboard: KEYBOARD_ACTIONS, mouse: MOUSE_ACTIONS };

const isTarget = (value: object): value is Target => '$locator' in value;

/** Runs in the test's frame. */
function handOver(element: unknown, key: string): number {
  const top = Reflect.get(globalThis, 'top') as Record<string, PageEntry>;
  return top[key]!.elements.push(element) - 1;
}

/** Playwright's words, without its colours and the steps that it repeats. */
export function plainly(error: unknown): Error {
  const text = stripVTControlCharacters((error as Error).message);
  return new Error(text.split('\n').slice(0, 30).join('\n').trimEnd());
}

/** Does for one test file what only the browser's driver can. */
export class Actions {
  #frame: Promise<Frame> | undefined;
  #pending = 0;
  readonly #used = new Set<string>();

  constructor(private readonly page: Page) {}

  async act({ target, call, timeout }: ActionRequest): Promise<unknown> {
    this.page.setDefaultTimeout(timeout);
    this.#used.add(call[0]);
    this.#pending++;
    try {
      const locator = await this.locate(target);
      return await (locator ? this.#onLocator(locator, call) : this.#onPage(call));
    } catch (error) {
      throw plainly(error);
    } finally {
      this.#pending--;
    }
  }

  /** The locator that a target stands for, or nothing for the page itself. */
  async locate({ $locator: calls }: Target): Promise<Locator | undefined> {
    if (calls.length === 0) return undefined;
    let holder: object = await (this.#frame ??= this.#findFrame());
    for (const call of calls) holder = (await this.#call(holder, STEPS, call)) as Locator;
    return holder as Locator;
  }

  /** Arguments as Playwright takes them: with a locator for each target. */
  async revive(value: unknown): Promise<unknown> {
    if (typeof value !== 'object' || value === null || value instanceof RegExp) return value;
    if (isTarget(value)) return this.locate(value);
    if (Array.isArray(value)) return Promise.all(value.map((each) => this.revive(each)));
    const revived = (await this.revive(Object.values(value))) as unknown[];
    return Object.fromEntries(Object.keys(value).map((key, index) => [key, revived[index]]));
  }

  /** Takes back what it can of the file's input, and says whether that was all. */
  async undo(viewport: ReturnType<Page['viewportSize']>): Promise<boolean> {
    if (this.#used.size === 0) return true;
    const mayHoldDown = this.#used.has('keyboard.down') || this.#used.has('mouse.down');
    if (this.#pending > 0 || mayHoldDown) return false;
    // Or the next file would find its first element hovered.
    await this.page.mouse.move(-1, -1);
    if (!this.#used.has('setViewportSize')) return true;
    if (viewport) await this.page.setViewportSize(viewport);
    return viewport !== null;
  }

  /** The frame itself, and not its selector, so that a late action cannot reach the next file. */
  async #findFrame(): Promise<Frame> {
    const element = await this.page.$('iframe');
    const frame = await element?.contentFrame();
    await element?.dispose();
    if (frame) return frame;
    throw new Error('The test file has ended.');
  }

  #onLocator(locator: Locator, call: Call): Promise<unknown> {
    if (call[0] === 'element') return locator.evaluate(handOver, PAGE_KEY);
    return this.#call(locator, LOCATOR_ACTIONS, call);
  }

  #onPage([path, args]: Call): Promise<unknown> {
    const [device = '', method = ''] = path.split('.');
    if (device !== 'keyboard' && device !== 'mouse') {
      return this.#call(this.page, ['setViewportSize'], [path, args]);
    }
    return this.#call(this.page[device], DEVICES[device], [method, args]);
  }

  async #call(holder: object, allowed: readonly string[], [name, args]: Call): Promise<unknown> {
    if (!allowed.includes(name)) throw new Error(`A test cannot call "${name}" on the driver.`);
    const method = Reflect.get(holder, name) as (...args: unknown[]) => unknown;
    return method.apply(holder, (await this.revive(args)) as unknown[]);
  }
}
