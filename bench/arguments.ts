import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    write: { type: 'boolean', default: false },
    against: { type: 'string' },
    workloads: { type: 'string' },
    runners: { type: 'string' },
    rounds: { type: 'string', default: process.env.QUIPT_BENCH_RUNS ?? '3' },
  },
});

export const binOf = (checkout: string): string => resolve(checkout, 'packages/quipt/bin/quipt.js');

function checkCheckout(path: string): string {
  // npm runs a script in the repository's root, wherever it was called.
  const checkout = resolve(process.env.INIT_CWD ?? '.', path);
  if (existsSync(resolve(checkout, 'packages/quipt/dist'))) return checkout;
  throw new Error(`--against needs a built checkout of Quipt. Run "npm ci" in ${checkout}.`);
}

function checkRounds(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new Error(`--rounds needs a whole number from 1 up, but got "${text}".`);
}

/** What the command line asks for. A list that is absent means all. */
export const asked = {
  sections: positionals.length > 0 ? positionals : undefined,
  workloads: values.workloads?.split(','),
  runners: values.runners?.split(','),
  against: values.against === undefined ? undefined : checkCheckout(values.against),
  rounds: checkRounds(values.rounds),
  write: values.write,
};

/** Those of `all` that are named, in any letter case and in their own order. */
export function choose<Item>(
  what: string,
  all: Item[],
  names: string[] | undefined,
  nameOf: (item: Item) => string = String,
): Item[] {
  if (!names) return all;
  const known = all.map((item) => nameOf(item).toLowerCase());
  const wanted = names.map((name) => name.toLowerCase());
  const unknown = wanted.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new Error(`No ${what} "${unknown}". Choose from: ${known.join(', ')}.`);
  }
  return all.filter((item) => wanted.includes(nameOf(item).toLowerCase()));
}
