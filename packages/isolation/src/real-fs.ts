import fs from 'node:fs';
import path from 'node:path';
import { asOwnWork } from './own-work';

type Member = [owner: object, name: string, value: unknown];

const FS_READERS =
  'closeSync existsSync fstatSync lstatSync openSync readdirSync readFileSync readSync realpathSync statSync';
const PATH_FUNCTIONS =
  'basename dirname extname isAbsolute join normalize parse relative resolve toNamespacedPath';

const membersOf = (owner: object, names: string[]): Member[] =>
  names.map((name) => [owner, name, Reflect.get(owner, name)]);

const functions = [
  ...membersOf(fs, FS_READERS.split(' ')),
  ...membersOf(path, PATH_FUNCTIONS.split(' ')),
];
/** The members of the native binding, while a test holds it. */
let native: Member[] = [];

/** Makes a patch of our own count as the real function. */
export function acceptAsReal(owner: object, name: PropertyKey): void {
  const member = functions.find((each) => each[0] === owner && each[1] === name);
  if (member) member[2] = Reflect.get(owner, name);
}

/**
 * mock-fs replaces the native binding beneath `fs`, which fools even those who hold the real
 * functions. Once a test asks its `process` for that binding, {@link withRealFs} covers it too.
 * Returns the function that takes the test's changes off it.
 */
export function guardFsBinding(process: object): () => void {
  const binding: unknown = Reflect.get(process, 'binding');
  if (typeof binding !== 'function') return () => undefined;
  Reflect.set(process, 'binding', (name: string) => {
    const found = Reflect.apply(binding, process, [name]) as object;
    if (name === 'fs' && native.length === 0) {
      native = membersOf(found, [...Object.keys(found), '_mockedBinding']);
    }
    return found;
  });
  return () => {
    Reflect.set(process, 'binding', binding);
    for (const [owner, name, value] of native) Reflect.set(owner, name, value);
    native = [];
  };
}

/**
 * Runs `work` as Quipt's own, with Node's `fs` readers and `path` in place. We load parsers and
 * transformers on demand, perhaps in the middle of a test that has replaced the very functions that
 * `require` calls.
 */
export const withRealFs = <T>(work: () => T): T =>
  asOwnWork(() => withReal(functions, () => withRealBinding(work)));

/** The cheap part of {@link withRealFs}, which is enough for those who hold the real functions. */
export const withRealBinding = <T>(work: () => T): T =>
  native.length === 0 ? work() : withReal(native, work);

function withReal<T>(real: Member[], work: () => T): T {
  const replaced = real.filter(([owner, name, value]) => Reflect.get(owner, name) !== value);
  if (replaced.length === 0) return work();
  const fakes = replaced.flatMap(([owner, name]) => membersOf(owner, [name]));
  for (const [owner, name, value] of replaced) Reflect.set(owner, name, value);
  try {
    return work();
  } finally {
    for (const [owner, name, value] of fakes) Reflect.set(owner, name, value);
  }
}
