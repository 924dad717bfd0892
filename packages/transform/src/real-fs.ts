import fs from 'node:fs';

const { closeSync, existsSync, fstatSync, lstatSync, openSync, readdirSync } = fs;
const { readFileSync, readSync, realpathSync, statSync } = fs;
const real = {
  ...{ closeSync, existsSync, fstatSync, lstatSync, openSync, readdirSync },
  ...{ readFileSync, readSync, realpathSync, statSync },
};

const names = Object.keys(real) as (keyof typeof real)[];

/**
 * Runs `work` with Node's own `fs` readers in place. We load parsers and transformers on demand,
 * perhaps in the middle of a test that has replaced the very functions that `require` calls.
 */
export function withRealFs<T>(work: () => T): T {
  const replaced = names.filter((name) => fs[name] !== real[name]);
  if (replaced.length === 0) return work();
  const fakes = Object.fromEntries(replaced.map((name) => [name, fs[name]]));
  for (const name of replaced) Reflect.set(fs, name, real[name]);
  try {
    return work();
  } finally {
    for (const name of replaced) Reflect.set(fs, name, fakes[name]);
  }
}
