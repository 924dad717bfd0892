import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect } from '@quipt/expect';
import { Worker } from '@quipt/worker';
import { ratio, table } from '../format';
import { home } from '../home';
import { inTurns } from '../measure';
import type { Section } from './section';

type Expect = typeof expect;
type Farm = Worker & { echo(value: unknown): Promise<unknown> };

const ROUND_MS = 300;
const ROUNDS = 5;

/** Microseconds per call. Only a call that returns a promise is awaited. */
const cost = (call: (n: number) => unknown, batch: number) => async (): Promise<number> => {
  const start = performance.now();
  let calls = 0;
  while (performance.now() - start < ROUND_MS) {
    for (const end = calls + batch; calls < end; calls++) {
      const result = call(calls);
      if (result instanceof Promise) await result;
    }
  }
  return ((performance.now() - start) * 1000) / calls;
};

async function compare(
  title: string,
  peer: string,
  calls: ((n: number) => unknown)[],
  batch: number,
): Promise<string[]> {
  const [theirs = NaN, ours = NaN] = await inTurns(
    calls.map((call) => cost(call, batch)),
    ROUNDS,
  );
  const micros = (value: number): string => `${Number(value.toPrecision(3))} µs`;
  return [title, `${peer}: ${micros(theirs)}`, micros(ours), ratio(theirs / ours)];
}

/** The packages that are used alone, against their counterparts. */
export const libraries: Section = async () => {
  const peer = createRequire(join(home, 'package.json'));
  const expects = [(peer('expect') as { expect: Expect }).expect, expect];
  const toBe = expects.map((each) => (n: number) => each(n).toBe(n));
  const toEqual = expects.map(
    (each) => (n: number) => each({ n, list: [n, 'a'] }).toEqual({ n, list: [n, 'a'] }),
  );
  const [a, b] = [new Uint8Array(5e6).fill(1), new Uint8Array(5e6).fill(1)];

  const echo = join(home, 'echo.cjs');
  writeFileSync(echo, 'exports.echo = (value) => value;');
  const classes = [(peer('jest-worker') as { Worker: typeof Worker }).Worker, Worker];
  const farms = classes.map((Each) => new Each(echo, { numWorkers: 1 }) as Farm);
  const roundTrips = farms.map((farm) => (n: number) => farm.echo({ n, list: [1, 2, 3] }));

  const rows = [
    await compare('A passing `toBe`', 'expect', toBe, 1000),
    await compare('A small `toEqual`', 'expect', toEqual, 1000),
    await compare(
      '`toEqual` on 5 MB of bytes',
      '`Buffer.compare`',
      [() => Buffer.compare(a, b), () => expect(a).toEqual(b)],
      10,
    ),
    await compare('A round trip to a worker', 'jest-worker', roundTrips, 100),
  ];
  await Promise.all(farms.map((farm) => farm.end()));
  return { markdown: table(['Per call', 'Peer', 'Quipt', 'Ratio'], rows) };
};
