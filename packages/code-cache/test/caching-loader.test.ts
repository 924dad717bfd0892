import fs from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DiskView } from '@quipt/inputs';
import { CachingLoader, type SourcePatch } from '../src';

let folder: string;
const path = (name: string) => join(folder, name);
const cacheFile = () => path(`cache/${fs.readdirSync(path('cache')).join()}`);

beforeEach(() => {
  folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'quipt-loader-')));
  fs.writeFileSync(path('index.js'), 'exports.early = 1; exports.part = require("./part");');
  fs.writeFileSync(path('part.js'), 'module.exports = ["first", require("./index").early];');
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

/** Loads as a new process would. */
function load(only?: RegExp, patch?: SourcePatch): unknown {
  const { cache } = createRequire(path('index.js'));
  for (const name of ['index.js', 'part.js']) delete cache[path(name)];
  const loader = new CachingLoader(path('index.js'), { folder: path('cache'), only, patch });
  const { part } = loader.load() as { part: unknown };
  loader.save();
  return part;
}

test('a second load, cycles included, uses the cache and leaves it alone', () => {
  // The stamp of a file that was written just now is saved once more, when it can be trusted.
  while (!new DiskView().fact('stamp', path('part.js'))[3]);
  load();
  const { ino } = fs.statSync(cacheFile());
  expect(load()).toEqual(['first', 1]);
  expect(fs.statSync(cacheFile()).ino).toBe(ino);
});

test('a specifier that is not followed stays out of the pack', () => {
  fs.writeFileSync(path('part.js'), 'module.exports = "left to Node";');
  expect(load(/^$/)).toBe('left to Node');
  expect(fs.readFileSync(cacheFile(), 'latin1')).not.toContain('left to Node');
});

test.each([
  ['() => import("x")', false],
  ['(a) => a / 2 || import(\n"x")', false],
  ['({ import(a, b) {} }).import(1)', true],
  ['1;\n/** @type {import("x")} */', true],
])('whether %j is packed: %s', (code, isPacked) => {
  fs.writeFileSync(path('part.js'), `module.exports = ${code}`);
  load();
  expect(fs.readFileSync(cacheFile(), 'utf8').includes(code)).toBe(isPacked);
});

test('patched sources are kept apart from the others, and from those of another patch', () => {
  const to = (text: string): SourcePatch => ({
    id: text,
    apply: (_, source) => source.replace('"first"', `module.patch + "${text}"`),
    value: 'patch ',
  });
  while (!new DiskView().fact('stamp', path('part.js'))[3]);
  const loads = [to('a'), undefined, to('b'), to('a')].map((patch) => load(undefined, patch));
  expect(loads).toEqual(['patch a', 'first', 'patch b', 'patch a'].map((text) => [text, 1]));
});

test('a changed file is noticed', () => {
  load();
  fs.writeFileSync(path('part.js'), 'module.exports = "changed";');
  expect(load()).toBe('changed');
});

test.each([
  [
    'altered',
    (bytes: Buffer) => Buffer.from(bytes.toString('latin1').replaceAll('first', 'wrong'), 'latin1'),
  ],
  ['cut short', (bytes: Buffer) => bytes.subarray(0, 100)],
  ['empty', () => ''],
])('a cache that is %s is ignored', (_, damage) => {
  load();
  fs.writeFileSync(cacheFile(), damage(fs.readFileSync(cacheFile())));
  expect(load()).toEqual(['first', 1]);
});

test('a cache that cannot be written is done without', () => {
  fs.writeFileSync(path('cache'), 'a file in the way');
  expect(load()).toEqual(['first', 1]);
});
