import hooks, { performance } from 'node:perf_hooks';
import { fileClockLead, patch, type Around } from '@quipt/isolation/internal';
import { amend, amendClass, intercept, type Undo } from '../intercept';

const NANOSECONDS = 1e9;

const realNow = performance.now.bind(performance);
const fileNow = (): number => realNow() + fileClockLead();

/** A difference from an earlier reading needs the same change, since that has the lead in it. */
function addLead([seconds, nanoseconds]: [number, number]): [number, number] {
  const lead = fileClockLead();
  const sum = nanoseconds + (lead % 1000) * 1e6;
  return [seconds + Math.floor(lead / 1000) + Math.floor(sum / NANOSECONDS), sum % NANOSECONDS];
}

function timedMark(args: unknown[]): unknown[] {
  const [name, options = {}] = args as [unknown, { startTime?: unknown } | null | undefined];
  const readsClock = args.length > 0 && typeof options === 'object' && options?.startTime == null;
  if (!readsClock || fileClockLead() === 0) return args;
  return [name, { ...options, startTime: fileNow() }];
}

const measure: Around = (args, proceed) => {
  const [name, from, endMark] = args;
  if (args.length === 0 || endMark !== undefined || fileClockLead() === 0) return proceed(args);
  const { start, end, duration } = Object(from) as Record<string, unknown>;
  if (end !== undefined || (start !== undefined && duration !== undefined)) return proceed(args);
  return proceed(
    start === undefined ? [name, from, fileNow()] : [name, { ...(from as object), end: fileNow() }],
  );
};

/** Makes the clocks of `process` and `performance`, which all realms share, tell the file's time. */
export function moveProcessClocks(): Undo[] {
  const timeline = Reflect.getPrototypeOf(performance)!;
  return [
    amend(process.hrtime, 'bigint', (now: bigint) => now + BigInt(fileClockLead()) * 1_000_000n),
    amend(process, 'hrtime', addLead),
    amend(process, 'uptime', (seconds: number) => seconds + fileClockLead() / 1000),
    amend(timeline, 'now', (now: number) => now + fileClockLead()),
    intercept(timeline, 'mark', (args, proceed) => proceed(timedMark(args))),
    ...amendClass(hooks, 'PerformanceMark', timedMark),
    patch(globalThis, 'PerformanceMark', { value: hooks.PerformanceMark, writable: true }),
    intercept(timeline, 'measure', measure),
  ];
}
