import { SELECTOR_ENGINE, type Call, type Target } from '@quipt/page-protocol/internal';

/** The elements that cross between the running file and the driver, which names them by index. */
export const handedOver: unknown[] = [];

const targets = new WeakMap<object, Target>();

/** Makes an object stand for the calls that lead to a locator. */
export function withTarget<Holder extends object>(holder: Holder, calls: Call[]): Holder {
  targets.set(holder, { $locator: calls });
  return holder;
}

const isElement = (value: object): boolean => (value as Partial<Node>).nodeType === 1;

/** What the driver knows an element, a locator or the page by. Nothing for any other value. */
export function targetOf(value: unknown): Target | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (!isElement(value)) return targets.get(value);
  const index = handedOver.includes(value) ? handedOver.indexOf(value) : handedOver.push(value) - 1;
  return { $locator: [['locator', [`${SELECTOR_ENGINE}=${index}`]]] };
}

/** Arguments as they can be sent: a locator among them, as in `filter({ has })`, by its target. */
export function portable(value: unknown): unknown {
  const target = targetOf(value);
  if (target) return target;
  if (Array.isArray(value)) return Array.from(value, portable);
  if (Object.prototype.toString.call(value) !== '[object Object]') return value;
  return Object.fromEntries(
    Object.entries(value as object).map(([key, each]) => [key, portable(each)]),
  );
}
