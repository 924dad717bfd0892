import * as theirs from '@jest/fake-timers';
import { ModuleMocker } from '@quipt/mock';
import fc from 'fast-check';
import * as ours from '../src';
import { nodeHandles } from '../src/legacy/fake-apis';
import { createRealm } from './realm';

const STARTERS = ['setTimeout', 'setInterval', 'setImmediate', 'requestAnimationFrame', 'nextTick'];
const STOPPERS = ['clearTimeout', 'clearInterval', 'clearImmediate', 'cancelAnimationFrame'];
const COMMON = [
  ...['advanceTimersByTime', 'advanceTimersToNextTimer', 'runOnlyPendingTimers', 'runAllTimers'],
  ...['runAllTicks', 'clearAllTimers', 'reset'],
];
const CONTROLS = {
  ModernFakeTimers: [...COMMON, 'advanceTimersToNextFrame', 'setSystemTime'],
  LegacyFakeTimers: [...COMMON, 'runAllImmediates'],
};

type Kind = keyof typeof CONTROLS;
/** An operation, its argument, and what its callback, if it has one, starts in turn. */
type Step = [name: string, amount: number, nested: string | null];

const call = (owner: object, name: string, ...args: unknown[]): unknown =>
  Reflect.apply(Reflect.get(owner, name), owner, args);

function play(library: typeof ours, kind: Kind, script: Step[]): string[] {
  const { global } = createRealm();
  const timers = new library[kind]({
    global,
    config: { fakeTimers: { now: 1000, timerLimit: 50 } },
    moduleMocker: new ModuleMocker(global),
    timerConfig: nodeHandles,
    maxLoops: 50,
  });
  const log: string[] = [];
  const started: [starter: string, handle: unknown][] = [];

  function start(name: string, amount: number, nested: string | null): void {
    const id = started.length;
    const callback = () => {
      log.push(`${name} ${id} at ${timers.now()}`);
      if (nested) start(nested, amount, null);
    };
    const args = /Timeout|Interval/.test(name) ? [callback, amount + 1] : [callback];
    started.push([name, call(name === 'nextTick' ? global.process : global, name, ...args)]);
  }

  timers.useFakeTimers();
  for (const [name, amount, nested] of script) {
    try {
      if (STARTERS.includes(name)) start(name, amount, nested);
      else if (name !== 'stop') call(timers, name, amount);
      else if (started.length > 0) {
        const [starter, handle] = started[amount % started.length]!;
        const stopper = STOPPERS[STARTERS.indexOf(starter)];
        if (stopper) call(global, stopper, handle);
      }
    } catch (error) {
      log.push((error as Error).message);
      break;
    }
    log.push(`${timers.getTimerCount()} pending at ${timers.now()}`);
  }
  const result = [...log];
  timers.dispose();
  return result;
}

test.each(Object.keys(CONTROLS) as Kind[])("%s runs any script as Jest's does", (kind) => {
  const starter = fc.constantFrom(...STARTERS);
  const name = fc.oneof(starter, fc.constantFrom('stop', ...CONTROLS[kind]));
  const scripts = fc.array(fc.tuple(name, fc.nat(20), fc.option(starter, { freq: 2 })));
  fc.assert(
    fc.property(scripts, (script) => {
      expect(play(ours, kind, script)).toEqual(
        play(theirs as unknown as typeof ours, kind, script),
      );
    }),
    { seed: 1, numRuns: 60 },
  );
});
