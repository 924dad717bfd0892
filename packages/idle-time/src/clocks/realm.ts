import { fileClock } from '@quipt/isolation';
import { before, fileClockLead, patch } from '@quipt/isolation/internal';
import type { Guard } from '../guard';
import { amend, amendClass, intercept, type Undo } from '../intercept';

const { apply, construct, get, getOwnPropertyDescriptor, ownKeys } = Reflect;

type Format = (date?: unknown) => string;

/** Gives the file's time to a function that reads the true time when it is given none. */
const orNow = (args: unknown[]): unknown[] =>
  args[0] === undefined && fileClockLead() > 0 ? [fileClock.now(), ...args.slice(1)] : args;

function moveDate(global: typeof globalThis): Undo[] {
  const { Date } = global;
  const toString: (this: Date) => string = get(Date.prototype, 'toString');
  return [
    amend(Date, 'now', (now: number) => now + fileClockLead()),
    ...amendClass(global, 'Date', (args) => (args.length === 0 ? orNow(args) : args), {
      apply: () => apply<Date, [], string>(toString, construct(Date, orNow([])) as Date, []),
    }),
  ];
}

function moveFormats({ prototype }: typeof Intl.DateTimeFormat): Undo[] {
  // Each formatter has one bound function, which a getter gives.
  const bound = getOwnPropertyDescriptor(prototype, 'format')?.get as () => Format;
  const moved = new WeakMap<Format, Format>();
  function move(format: Format): Format {
    const proxy = new Proxy(format, { apply: (target, _, args) => target(orNow(args)[0]) });
    moved.set(format, proxy);
    return proxy;
  }
  const getter = new Proxy(bound, {
    apply(target, self) {
      const format = apply<unknown, [], Format>(target, self, []);
      return moved.get(format) ?? move(format);
    },
  });
  return [
    patch(prototype, 'format', { get: getter }),
    intercept(prototype, 'formatToParts', (args, proceed) => proceed(orNow(args))),
  ];
}

/** Makes the language's own clocks in one realm tell the file's time. */
export function moveRealmClocks(global: typeof globalThis, guard: Guard): Undo[] {
  const temporal = (get(global, 'Temporal') as { Now?: object } | undefined)?.Now ?? {};
  const catchUp = before(() => guard.catchUp('it read Temporal.Now'));
  return [
    ...moveDate(global),
    ...(global.Intl ? moveFormats(global.Intl.DateTimeFormat) : []),
    ...ownKeys(temporal).map((key) => intercept(temporal, String(key), catchUp)),
  ];
}
