import type { DoneFn } from '../src';

export interface Declared {
  title: string;
  fn: (done?: DoneFn) => unknown;
  rest: unknown[];
}

/** A stand-in for `test` that keeps what it is given. */
export function recorder() {
  const declared: Declared[] = [];
  const declare = (title: string, fn: Declared['fn'], ...rest: unknown[]) => {
    declared.push({ title, fn, rest });
  };
  return { declared, declare, titles: () => declared.map(({ title }) => title) };
}
