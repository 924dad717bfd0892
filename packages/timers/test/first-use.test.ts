// Jest binds its fake timers to a global at once, and we do so on first use. Nothing that a test
// does in between may tell the two apart.
import util from 'node:util';
import * as theirs from '@jest/fake-timers';
import * as ours from '../src';
import { createRealm } from './realm';

const PATHS = [
  ...['Date', 'Date.now', 'Intl', 'Intl.DateTimeFormat', 'Intl.NumberFormat', 'Intl.Added'],
  ...['setTimeout', 'clearTimeout', 'setInterval', 'setImmediate', 'queueMicrotask'],
  ...['requestAnimationFrame', 'requestIdleCallback', 'performance', 'performance.now'],
  ...['process', 'process.nextTick', 'process.hrtime', 'util.promisify'],
];

function locate(global: object, path: string): [owner: Record<string, unknown>, key: string] {
  const [first, second] = path.split('.') as [string, string?];
  const owner: unknown = second ? (first === 'util' ? util : Reflect.get(global, first)) : global;
  return [Object(owner) as Record<string, unknown>, second ?? first];
}

/** Changes one member while the first clock is installed, and describes the second clock. */
function secondClock(library: typeof ours, path: string, replacement: unknown) {
  const { global } = createRealm();
  Object.assign(global, { performance: { now: () => -1 } });
  const timers = new library.ModernFakeTimers({ global, config: {} });
  const read = (each: string) => (([owner, key]) => owner[key])(locate(global, each));
  const real = PATHS.map(read);

  const [owner, key] = locate(global, path);
  const descriptor = Object.getOwnPropertyDescriptor(owner, key);
  if (replacement) owner[key] = replacement;
  else delete owner[key];
  try {
    timers.useFakeTimers({
      doNotFake: PATHS.map((each) => each.split('.').at(-1)!).filter(
        (name) => name !== 'setInterval',
      ),
    });
  } catch {
    // Both refuse a global without a Date.
  }
  timers.useRealTimers();
  if (descriptor) Object.defineProperty(owner, key, descriptor);
  else delete owner[key];

  timers.useFakeTimers({ now: Date.UTC(2020, 0, 2) });
  const seen = {
    members: PATHS.map((each, at) => {
      const value = read(each);
      return `${each}: ${value === real[at] ? 'real' : value === replacement ? 'stale' : 'fake'}`;
    }),
    date: new global.Intl.DateTimeFormat('en-US', { timeZone: 'UTC' }).format(),
    isPromisified: util.promisify.custom in global.setTimeout,
  };
  timers.dispose();
  return seen;
}

describe.each([
  ['a spy on', () => ({})],
  ['the absence of', undefined],
])('%s', (_, replacement) => {
  test.each(PATHS)('%s at first use leaves later clocks as they are in Jest', (path) => {
    const seen = secondClock(ours, path, replacement);
    expect(seen).toEqual(secondClock(theirs as unknown as typeof ours, path, replacement));
    expect(seen).toMatchObject({ date: '1/2/2020', isPromisified: true });
  });
});
