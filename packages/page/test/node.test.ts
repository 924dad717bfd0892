// What stands in for Node's modules in a page, against those modules.
import * as path from 'node:path';
import * as url from 'node:url';
import * as util from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import * as ownPath from '../src/node/path';
import { types } from '../src/node/types';
import * as ownUrl from '../src/node/url';

const VALUES = `[
  null, 1, 'a', {}, [], Object.create(null), () => {}, async () => {}, async function* () {},
  new Map(), new Set(), new WeakMap(), new Date(), /a/, new TypeError(), Promise.resolve(),
  new ArrayBuffer(1), new SharedArrayBuffer(1), new DataView(new ArrayBuffer(1)), new Uint8Array(1),
  new (class extends Map { get [Symbol.toStringTag]() { return 'Registry' } })(),
  Object.create(Map.prototype), Object.create(Date.prototype), { [Symbol.toStringTag]: 'Set' },
]`;

test.each(Object.keys(types) as (keyof typeof types)[])('types.%s agrees with Node', (name) => {
  const values = runInNewContext(VALUES) as unknown[];
  expect(values.map((value) => types[name](value))).toEqual(
    values.map((value) => util.types[name](value)),
  );
});

const step = fc.constantFrom('a', 'b c', '..', '.', 'é.ts', '%20', 'a#b?c', '(d)');
const relative = fc.array(step, { minLength: 1, maxLength: 4 }).map((steps) => steps.join('/'));
const absolute = relative.map((each) => path.posix.resolve('/root', each));

test('paths agree with Node', () => {
  const property = fc.property(absolute, absolute, relative, (from, to, more) => {
    const resultsOf = (api: Omit<typeof ownPath, 'sep' | 'usePathsOf'>) => [
      ...[api.dirname(from), api.basename(from), api.relative(from, to)],
      ...[api.join(from, more), api.resolve(from, more)],
    ];
    expect(resultsOf(ownPath)).toEqual(resultsOf(path.posix as never));
  });
  fc.assert(property, { seed: 1 });
});

test('file URLs agree with Node', () => {
  const property = fc.property(absolute, (file) => {
    const { href } = ownUrl.pathToFileURL(file);
    expect([href, ownUrl.fileURLToPath(href)]).toEqual([url.pathToFileURL(file).href, file]);
  });
  fc.assert(property, { seed: 1 });
});

test("a Windows host's paths keep their backslashes", () => {
  ownPath.usePathsOf('win32');
  onTestFinished(() => ownPath.usePathsOf('linux'));
  const file = ownPath.resolve(ownPath.dirname('C:\\app\\src\\a.js'), '../b c.js');
  const { href } = ownUrl.pathToFileURL(file);
  expect([file, href, ownUrl.fileURLToPath(href)]).toEqual([
    'C:\\app\\b c.js',
    'file:///C:/app/b%20c.js',
    file,
  ]);
});
