import { isQuiptFile } from '@quipt/build';
import { before, wrap } from '@quipt/isolation/internal';
import { tellCall } from './call';

/** `node:crypto` is not loaded before a transformer is. */
function sources(): [holder: object, name: string][] {
  const crypto = require('node:crypto') as typeof import('node:crypto');
  const randomNames = ['randomBytes', 'randomFillSync', 'randomInt', 'randomUUID'];
  return [
    [Date, 'now'],
    [performance, 'now'],
    [process, 'hrtime'],
    [Math, 'random'],
    [crypto.webcrypto, 'randomUUID'],
    ...randomNames.map((name): [object, string] => [crypto, name]),
  ];
}

/** These time their work, stamp their logs or warn of old data, and none of that reaches a key. */
const TIMEKEEPERS = new Set([
  'browserslist',
  'bs-logger',
  'debug',
  'graceful-fs',
  'lru-cache',
  'typescript',
]);

const packageOf = (path: string): string | undefined =>
  /^.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(path)?.[1];

/** The file of the code that has called one of the watched functions. */
function caller(): string {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- only put back
  const { prepareStackTrace, stackTraceLimit } = Error;
  Error.prepareStackTrace = (_, sites) => sites;
  Error.stackTraceLimit = 12;
  try {
    const paths = (new Error().stack as unknown as NodeJS.CallSite[]).map((site) =>
      site.getFileName(),
    );
    return paths.find((path) => path && !path.startsWith('node:') && !isQuiptFile(path)) ?? '';
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}

function hear(): void {
  tellCall((call) => {
    if (call.purpose === 'compile' || call.reads.obstacle !== undefined) return;
    // Libraries make themselves unique names as they load.
    const loading = packageOf(call.loading.at(-1) ?? '');
    if (loading !== undefined && loading !== packageOf(call.module)) return;
    const path = caller();
    if (!TIMEKEEPERS.has(packageOf(path) ?? '')) call.cannotFollow(`takes a chance in ${path}`);
  });
}

function replace(holder: object, name: string, value: unknown): () => void {
  const own = Reflect.getOwnPropertyDescriptor(holder, name);
  Reflect.defineProperty(holder, name, { value, writable: true, configurable: true });
  return () => {
    if (Reflect.get(holder, name) !== value) return;
    if (own) Reflect.defineProperty(holder, name, own);
    else Reflect.deleteProperty(holder, name);
  };
}

/** A key that comes from the clock or a random number is meant to change. Returns how to stop. */
export function watchChance(): () => void {
  const stops = sources().map(([holder, name]) =>
    replace(holder, name, wrap(Reflect.get(holder, name) as () => unknown, before(hear))),
  );
  const watchedDate = new Proxy(Date, {
    apply: (target) => (hear(), target()),
    construct(target, args, newTarget) {
      if (args.length === 0) hear();
      return Reflect.construct(target, args, newTarget) as object;
    },
  });
  stops.push(replace(globalThis, 'Date', watchedDate));
  return () => stops.forEach((stop) => stop());
}
