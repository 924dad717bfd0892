import fs from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { DiskView, Inputs, noteResolution, type Fact } from '../src';

let root: string;
const at = (name: string) => join(root, name);
function write(files: Record<string, string>) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(at(name)), { recursive: true });
    fs.writeFileSync(at(name), text);
  }
}
function record(note: (inputs: Inputs) => unknown): Fact[] {
  const inputs = new Inputs();
  note(inputs);
  return JSON.parse(JSON.stringify(inputs.facts)) as Fact[];
}
/** Blocks until what has been written is old enough for its stamp to be trusted. */
function settle(path: string) {
  const cell = new Int32Array(new SharedArrayBuffer(4));
  while (!new DiskView().fact('stamp', path)[3]) Atomics.wait(cell, 0, 0, 20);
}

beforeEach(() => void (root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'quipt-inputs-')))));
afterEach(() => fs.rmSync(root, { recursive: true }));

test('a rewrite of the same size and time is seen, and one of the same content is not', () => {
  write({ a: 'one' });
  fs.utimesSync(at('a'), 1, 1);
  settle(at('a'));
  const facts = record((inputs) => inputs.file(at('a')));
  write({ a: 'one' });
  expect(Inputs.hold(facts)).toBe(true);
  write({ a: 'two' });
  fs.utimesSync(at('a'), 1, 1);
  expect(Inputs.changed(facts)).toEqual(facts);
});

test('the stamp of what was written in this tick of the clock is not trusted', () => {
  write({ a: 'one' });
  // A file system whose clock stands still.
  const stats = Object.assign(fs.statSync(at('a')), { ctimeMs: Date.now() + 60_000.5 });
  const spy = jest.spyOn(fs, 'statSync').mockReturnValue(stats);
  jest.resetModules();
  const frozen = require('../src') as typeof import('../src');
  spy.mockRestore();
  spy.mockReturnValue(stats);
  const inputs = new frozen.Inputs();
  inputs.file(at('a'));
  inputs.stamp(at('a'));
  write({ a: 'two' });
  expect(frozen.Inputs.changed(inputs.facts)).toHaveLength(2);
});

test('a folder that is swapped, or moved behind a link, is seen from below', () => {
  write({ 'dist/deep/a': 'one', 'next/deep/a': 'two' });
  settle(at('next/deep/a'));
  const content = record((inputs) => inputs.file(at('dist/deep/a')));
  const place = record((inputs) => [
    inputs.entry(at('dist/deep/a')),
    inputs.stamp(at('dist/deep')),
  ]);
  fs.renameSync(at('dist'), at('old'));
  fs.symlinkSync(at('old'), at('dist'), 'junction');
  expect([Inputs.hold(content), Inputs.changed(place).length]).toEqual([true, 2]);
  fs.rmSync(at('dist'));
  fs.renameSync(at('next'), at('dist'));
  expect(Inputs.hold(content)).toBe(false);
});

test('a listing counts only the names that match', () => {
  write({ 'src/a.ts': '' });
  const facts = record((inputs) => inputs.listing(at('src'), /\.ts$|\/$/));
  write({ 'src/log.txt': '' });
  expect(Inputs.hold(facts)).toBe(true);
  write({ 'src/inner/b': '' });
  expect(Inputs.hold(facts)).toBe(false);
});

test('a variable is kept as a digest, and `*` stands for the names', () => {
  process.env.TOKEN = 'swordfish';
  const facts = record((inputs) => [inputs.variable('TOKEN'), inputs.variable('*')]);
  expect(JSON.stringify(facts)).not.toContain('swordfish');
  const changed = () => Inputs.changed(facts).map(([, name]) => name);
  process.env.TOKEN = 'other';
  expect(changed()).toEqual(['TOKEN']);
  delete process.env.TOKEN;
  expect(changed()).toEqual(['TOKEN', '*']);
});

test('parts that saw different things never hold together', () => {
  const parts = ['one', 'two'].map((text) => {
    write({ a: text });
    return record((inputs) => inputs.file(at('a')));
  });
  for (const order of [parts, parts.toReversed()]) {
    expect(Inputs.hold(record((inputs) => inputs.add(order.flat())))).toBe(false);
  }
});

test('through random edits, a fact holds exactly while a plain look gives the same', () => {
  let state = 7;
  const pick = <T>(items: T[]) => items[(state = (state * 48271) % 2147483647) % items.length] as T;
  const paths = ['a', 'b', 'a/a', 'a/b', 'b/a', 'a/a/a'].map(at);
  const attempt = (act: () => unknown) => {
    try {
      return String(act());
    } catch (error) {
      return (error as NodeJS.ErrnoException).code === 'EISDIR' ? 'folder' : 'nothing';
    }
  };
  const looks = {
    file: (path: string) => fs.readFileSync(path, 'utf8'),
    entry: (path: string) => [fs.statSync(path).isFile(), fs.realpathSync.native(path)],
    listing: (path: string) =>
      fs.statSync(path).isFile() ||
      fs
        .readdirSync(path, { withFileTypes: true })
        .map((e) => [e.name, e.isFile(), e.isDirectory()]),
  };
  const edits = [
    (path: string) => fs.writeFileSync(path, pick(['x', 'y'])),
    (path: string) => fs.mkdirSync(path, { recursive: true }),
    (path: string) => fs.rmSync(path, { recursive: true }),
    (path: string) => fs.renameSync(path, pick(paths)),
    (path: string) => fs.symlinkSync(pick(paths), path),
  ];
  for (let round = 0; round < 15; round++) {
    write({ last: '' });
    if (round % 3 !== 0) settle(at('last'));
    const noted = (['file', 'entry', 'listing'] as const).flatMap((kind) =>
      paths.map((path) => {
        const look = () => attempt(() => looks[kind](path));
        return { facts: record((inputs) => inputs[kind](path)), look, then: look() };
      }),
    );
    for (let edit = 0; edit < 12; edit++) {
      attempt(() => pick(edits)(pick(paths)));
      const view = new DiskView();
      const wrong = noted.filter(
        (each) => Inputs.hold(each.facts, view) !== (each.look() === each.then),
      );
      expect(wrong.map(({ facts }) => facts)).toEqual([]);
    }
  }
});

test.each([
  ['./a', { 'src/a/index.js': '' }, { 'src/a.js': '' }],
  ['./a', { 'src/a.json': '' }, { 'src/a.js': '' }],
  ['./a', { 'src/a/index.js': '', 'src/a/b.js': '' }, { 'src/a/package.json': '{"main":"b"}' }],
  ['./a', {}, { 'src/a/index.js': '' }],
  ['dep', {}, { 'node_modules/dep/index.js': '' }],
  ['dep', { 'node_modules/dep/index.js': '' }, { 'src/node_modules/dep.js': '' }],
  ['@s/dep', { 'node_modules/@s/dep/index.js': '' }, { 'node_modules/@s/dep/package.json': '{}' }],
  ['dep/a', { 'node_modules/dep/a/index.js': '' }, { 'node_modules/dep/a.js': '' }],
  ['#a', { 'package.json': '{"imports":{"#a":"./a.js"}}', 'a.js': '' }, { 'package.json': '{}' }],
])('the resolution of %s among %j ends with %j', (specifier, before, edit) => {
  write({ 'src/from.js': '', ...before });
  const found =
    Object.keys(before).length > 0
      ? createRequire(at('src/from.js')).resolve(specifier)
      : undefined;
  const facts = record((inputs) => noteResolution(inputs, specifier, at('src'), found));
  write({ 'src/other.js': '', 'other.js': '' });
  expect(Inputs.hold(facts)).toBe(true);
  write(edit);
  expect(Inputs.hold(facts)).toBe(false);
});
