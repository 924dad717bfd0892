import {
  FINDERS,
  KEYBOARD_ACTIONS,
  LOCATOR_ACTIONS,
  MOUSE_ACTIONS,
} from '@quipt/page-protocol/internal';
import {
  fromText,
  NARROWERS,
  toText,
  type ActionRequest,
  type Call,
} from '@quipt/page-protocol/internal';
import type { Locator, Page } from '../api';
import { currentWindow } from '../frame/open-frame';
import { askDriver } from '../host/ask';
import { outsideAct } from './outside-act';
import { patience } from './patience';
import { handedOver, portable, targetOf, withTarget } from './targets';

const callOf = (method: string, args: unknown[]): Call => [method, portable(args) as unknown[]];

async function act(calls: Call[], method: string, args: unknown[]): Promise<unknown> {
  // Made now, since only now does the stack have the test's line.
  const site = new Error();
  const call = callOf(method, args);
  const request: ActionRequest = { target: { $locator: calls }, call, timeout: patience() };
  try {
    const ask = () => askDriver('act', toText(request));
    const result = fromText(await outsideAct(currentWindow() ?? {}, ask));
    // Of the test's realm, or `toStrictEqual` would tell the difference.
    return currentWindow()?.structuredClone(result);
  } catch (error) {
    throw Object.assign(site, { message: (error as Error).message });
  }
}

const methodsOf = (names: readonly string[], run: (name: string, args: unknown[]) => unknown) =>
  Object.fromEntries(names.map((name) => [name, (...args: unknown[]) => run(name, args)]));

function createLocator(calls: Call[]): Locator {
  const locator = {
    ...methodsOf([...FINDERS, ...NARROWERS], (name, args) =>
      createLocator([...calls, callOf(name, args)]),
    ),
    ...methodsOf(LOCATOR_ACTIONS, (name, args) => act(calls, name, args)),
    element: async () => handedOver[(await act(calls, 'element', [])) as number],
  };
  return withTarget(locator, calls) as Locator;
}

/** The `page` of `quipt/browser`, for one test file. */
export function createPage(): Page {
  const page = {
    ...methodsOf(FINDERS, (name, args) => createLocator([callOf(name, args)])),
    elementLocator(element: unknown): Locator {
      const target = targetOf(element);
      if (target) return createLocator(target.$locator);
      throw new TypeError(`page.elementLocator() needs an element, but got ${String(element)}.`);
    },
    keyboard: methodsOf(KEYBOARD_ACTIONS, (name, args) => act([], `keyboard.${name}`, args)),
    mouse: methodsOf(MOUSE_ACTIONS, (name, args) => act([], `mouse.${name}`, args)),
    setViewportSize: (size: unknown) => act([], 'setViewportSize', [size]),
    viewport: (width: number, height: number) => act([], 'setViewportSize', [{ width, height }]),
  };
  return withTarget(page, []) as unknown as Page;
}
