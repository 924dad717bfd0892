import type { ElementImpl } from './impl';

type Wrapper = Record<string, unknown>;

const METHODS = ['getAttribute', 'hasAttribute'];
const GETTERS = ['localName', 'id', 'className', 'classList', 'attributes'];

const getterOf = Function.prototype.call.bind(
  Reflect.get(Object.prototype, '__lookupGetter__') as () => unknown,
) as (object: object, name: string) => unknown;
const sourceOf = Function.prototype.call.bind(Reflect.get(Function.prototype, 'toString')) as (
  value: unknown,
) => string;

const verdicts = new WeakMap<object, boolean>();
let wrapperSymbols: symbol[] = [];

/** Each window has its own copies of jsdom's functions, and all of them check their receiver. */
function isJsdoms(value: unknown): boolean {
  if (typeof value !== 'function') return false;
  let verdict = verdicts.get(value);
  if (verdict === undefined) {
    verdict = sourceOf(value).includes('called on an object that is not a valid instance of');
    verdicts.set(value, verdict);
  }
  return verdict;
}

/** The object that scripts see. Each copy of jsdom keeps it under a symbol of its own. */
function wrapperOf(element: ElementImpl): Wrapper {
  let symbol = wrapperSymbols.find((each) => each in element);
  if (!symbol) {
    symbol = Object.getOwnPropertySymbols(element).find((each) => each.description === 'wrapper')!;
    wrapperSymbols = [symbol, ...wrapperSymbols];
  }
  return Reflect.get(element, symbol) as Wrapper;
}

/**
 * Selector engines ask an element as a script would. This tells whether they would hear the truth:
 * a spy, a subclass or a stray property may answer in jsdom's place.
 */
export function isOrdinary(element: ElementImpl): boolean {
  const wrapper = wrapperOf(element);
  return (
    // nwsapi takes whatever has this for a pseudo-element.
    !('element' in wrapper) &&
    METHODS.every((name) => isJsdoms(wrapper[name])) &&
    GETTERS.every((name) => isJsdoms(getterOf(wrapper, name)))
  );
}
