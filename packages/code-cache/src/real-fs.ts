import fs from 'node:fs';
import path from 'node:path';

type Member = [owner: object, name: string, value: unknown];

const FS_READERS =
  'closeSync existsSync fstatSync lstatSync openSync readdirSync readFileSync readSync realpathSync statSync';
const PATH_FUNCTIONS =
  'basename dirname extname isAbsolute join normalize parse relative resolve toNamespacedPath';

const membersOf = (owner: object, names: string[]): Member[] =>
  names.map((name) => [owner, name, Reflect.get(owner, name)]);

let real = [...membersOf(fs, FS_READERS.split(' ')), ...membersOf(path, PATH_FUNCTIONS.split(' '))];

/**
 * mock-fs replaces the native binding beneath `fs`, which fools even those who hold the real
 * functions. Once a test asks its `process` for that binding, {@link withRealFs} covers it too.
 * Returns the function that takes the test's changes off it.
 */
export function guardFsBinding(process: object): () => void {
  const binding: unknown = Reflect.get(process, 'binding');
  if (typeof binding !== 'function') return () => undefined;
  let members: Member[] = [];
  Reflect.set(process, 'binding', (name: string) => {
    const found = Reflect.apply(binding, process, [name]) as object;
    if (name === 'fs' && members.length === 0) {
      members = membersOf(found, [...Object.keys(found), '_mockedBinding']);
      real = [...real, ...members];
    }
    return found;
  });
  return () => {
    Reflect.set(process, 'binding', binding);
    for (const [owner, name, value] of members) Reflect.set(owner, name, value);
    if (members.length > 0) real = real.filter((member) => !members.includes(member));
  };
}

/**
 * Runs `work` with Node's own `fs` readers and `path` in place. We load parsers and transformers on
 * demand, perhaps in the middle of a test that has replaced the very functions that `require` calls.
 */
export function withRealFs<T>(work: () => T): T {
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
