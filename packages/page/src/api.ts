/// <reference lib="dom" preserve="true" />
// The methods are those of Playwright, whose types most projects do not have.

type Text = string | RegExp;
type Modifier = 'Alt' | 'Control' | 'ControlOrMeta' | 'Meta' | 'Shift';
type Button = 'left' | 'middle' | 'right';
type Point = { x: number; y: number };
type Option = string | { value?: string; label?: string; index?: number };

interface Waiting {
  /** How long to wait for the element, in milliseconds. By default, until the test's time is up. */
  timeout?: number;
}

interface Acting extends Waiting {
  /** Acts even on an element that is covered, disabled or moving. */
  force?: boolean;
}

interface Pointing extends Acting {
  modifiers?: Modifier[];
  /** From the element's top left corner. */
  position?: Point;
}

interface Clicking {
  button?: Button;
  clickCount?: number;
  delay?: number;
}

interface RoleOptions {
  name?: Text;
  exact?: boolean;
  checked?: boolean;
  disabled?: boolean;
  expanded?: boolean;
  includeHidden?: boolean;
  level?: number;
  pressed?: boolean;
  selected?: boolean;
}

interface Filter {
  has?: Locator;
  hasNot?: Locator;
  hasText?: Text;
  hasNotText?: Text;
}

/** The ways to find elements, in the page or inside what a locator finds. */
interface Finders {
  getByAltText(text: Text, options?: { exact?: boolean }): Locator;
  getByLabel(text: Text, options?: { exact?: boolean }): Locator;
  getByPlaceholder(text: Text, options?: { exact?: boolean }): Locator;
  getByRole(role: string, options?: RoleOptions): Locator;
  getByTestId(id: Text): Locator;
  getByText(text: Text, options?: { exact?: boolean }): Locator;
  getByTitle(text: Text, options?: { exact?: boolean }): Locator;
  /** By a CSS selector. */
  locator(selector: string, options?: Filter): Locator;
}

/** A way to find an element. Each action looks for it anew, and waits until it can be used. */
export interface Locator extends Finders {
  and(other: Locator): Locator;
  filter(options: Filter & { visible?: boolean }): Locator;
  first(): Locator;
  last(): Locator;
  nth(index: number): Locator;
  or(other: Locator): Locator;

  blur(options?: Waiting): Promise<void>;
  check(options?: Acting): Promise<void>;
  clear(options?: Acting): Promise<void>;
  click(options?: Pointing & Clicking): Promise<void>;
  dblclick(options?: Pointing & Clicking): Promise<void>;
  dragTo(target: Locator | Element, options?: Acting): Promise<void>;
  /** Replaces the value at once. */
  fill(value: string, options?: Acting): Promise<void>;
  focus(options?: Waiting): Promise<void>;
  hover(options?: Pointing): Promise<void>;
  /** A key such as `Enter`, or a chord such as `Shift+Tab`. */
  press(key: string, options?: Waiting & { delay?: number }): Promise<void>;
  /** Types key by key. */
  pressSequentially(text: string, options?: Waiting & { delay?: number }): Promise<void>;
  scrollIntoViewIfNeeded(options?: Waiting): Promise<void>;
  selectOption(options: Option | Option[], waiting?: Acting): Promise<string[]>;
  selectText(options?: Acting): Promise<void>;
  /** Needs `contextOptions: { hasTouch: true }`. */
  tap(options?: Pointing): Promise<void>;
  /** Another name for {@link pressSequentially}. */
  type(text: string, options?: Waiting & { delay?: number }): Promise<void>;
  uncheck(options?: Acting): Promise<void>;
  waitFor(
    options?: Waiting & { state?: 'attached' | 'detached' | 'hidden' | 'visible' },
  ): Promise<void>;

  allTextContents(): Promise<string[]>;
  boundingBox(options?: Waiting): Promise<(Point & { width: number; height: number }) | null>;
  count(): Promise<number>;
  /** The element itself, for matchers such as those of jest-dom. */
  element<Found extends Element = HTMLElement>(): Promise<Found>;
  getAttribute(name: string, options?: Waiting): Promise<string | null>;
  innerText(options?: Waiting): Promise<string>;
  inputValue(options?: Waiting): Promise<string>;
  isChecked(options?: Waiting): Promise<boolean>;
  isEnabled(options?: Waiting): Promise<boolean>;
  isVisible(): Promise<boolean>;
  textContent(options?: Waiting): Promise<string | null>;
}

/** The page in which the test file runs. Its input is the browser's own, so events are trusted. */
export interface Page extends Finders {
  /** A locator for an element that the test already has. */
  elementLocator(element: Element): Locator;
  keyboard: {
    down(key: string): Promise<void>;
    insertText(text: string): Promise<void>;
    press(key: string, options?: { delay?: number }): Promise<void>;
    type(text: string, options?: { delay?: number }): Promise<void>;
    up(key: string): Promise<void>;
  };
  mouse: {
    click(x: number, y: number, options?: Clicking): Promise<void>;
    dblclick(x: number, y: number, options?: Clicking): Promise<void>;
    down(options?: Clicking): Promise<void>;
    move(x: number, y: number, options?: { steps?: number }): Promise<void>;
    up(options?: Clicking): Promise<void>;
    wheel(deltaX: number, deltaY: number): Promise<void>;
  };
  /** Holds until the end of the test file. */
  setViewportSize(size: { width: number; height: number }): Promise<void>;
  /** Short for {@link setViewportSize}. */
  viewport(width: number, height: number): Promise<void>;
}

export interface ScreenshotOptions extends Waiting {
  /** How far two colours may be apart and count as one, from 0 to 1. The default is 0. */
  threshold?: number;
  /** How many pixels may differ. The default is none. */
  maxDiffPixels?: number;
  /** The same, as a share from 0 to 1. */
  maxDiffPixelRatio?: number;
  /** What to cover with a plain box, because it changes from run to run. */
  mask?: (Locator | Element)[];
}

declare module '@quipt/expect' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Merging needs the same parameters.
  interface Matchers<R extends void | Promise<void>, T = unknown> {
    /** In a browser: the element, locator or page looks as its stored picture does. */
    toMatchScreenshot(options?: ScreenshotOptions): Promise<void>;
    /** The same, with a hint that is added to the picture's name. */
    toMatchScreenshot(hint: string, options?: ScreenshotOptions): Promise<void>;
  }
}
