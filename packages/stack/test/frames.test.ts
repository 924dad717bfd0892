import { pathToFileURL } from 'node:url';
import { runInThisContext } from 'node:vm';
import fc from 'fast-check';
import { captureSite, errorAt, isInstalled, parseFrames, placesOf, splitStack } from '../src';

test.each([
  ['at f (/app/a.js:1:2)', '/app/a.js'],
  ['at async /app (x)/(shop)/a.ts:1:2', '/app (x)/(shop)/a.ts'],
  ['at Object.does (this) [as it] (/app/a.js:1:2)', '/app/a.js'],
  ['at new A (file:///app%20(x)/b.ts?v=1:1:2)', '/app (x)/b.ts'],
  ['at f (C:\\app\\a.js:1:2)', 'C:\\app\\a.js'],
  ['at file:///C:/my%20app/a.js:1:2', 'C:\\my app\\a.js'],
  ['at file://server/share/a.js:1:2', '\\\\server\\share\\a.js'],
  ['at run (node:internal/run:1:2)', undefined],
  ['at new Promise (<anonymous>)', undefined],
  ['at eval (eval at f (/app/a.js:3:4), <anonymous>:1:2)', undefined],
])('%s', (frame, path) => {
  expect(placesOf(`Error\n    ${frame}`)).toEqual(path ? [{ path, line: 1, column: 2 }] : []);
});

test('finds the place of a real frame, whatever its path holds', () => {
  const unit = fc.constantFrom('a', ' ', '(', ')', ' (', ':1', '%', 'é', '#', 'async ');
  const folder = fc.string({ unit, minLength: 1 });
  const code = fc.constantFrom('\n  new Error()', '(function f() { return (\n  new Error()) })()');
  fc.assert(
    fc.property(folder, code, fc.boolean(), (name, source, asUrl) => {
      const path = `/app/${name}/a.js`;
      const filename = asUrl ? pathToFileURL(path).href : path;
      const { text, place } = parseFrames((runInThisContext(source, filename) as Error).stack)[0]!;
      expect(place).toMatchObject({ path, line: 2, column: 3 });
      expect(place!.before + filename + place!.after).toBe(text);
    }),
    { seed: 1 },
  );
});

test('a message that quotes frames stays in the heading', () => {
  const heading = 'Error: got\n    at f (/a.js:1:1)\ninstead';
  const frames = '    at g (/b.js:1:1)\n    at /c.js:1:1';
  expect(splitStack(`${heading}\n${frames}`)).toEqual({ heading, frames });
  expect(splitStack(heading)).toEqual({ heading, frames: '' });
});

test('tells installed code from the project', () => {
  const paths = ['/a/node_modules/b.js', 'C:\\node_modules\\b.js', '/a/my_node_modules/b.js'];
  expect(paths.map((path) => isInstalled({ path, line: 1, column: 1 }))).toEqual([
    true,
    true,
    false,
  ]);
});

test('an error at a site starts at the caller, and leaves the site as it was', () => {
  const declare = (): Error => captureSite(declare);
  const { stackTraceLimit } = Error;
  const site = (function caller() {
    return declare();
  })();
  expect(errorAt(site, 'costs $1').stack).toMatch(/^Error: costs \$1\n +at caller /);
  expect(site.stack).toMatch(/^Error:? ?\n/);
  expect(Error.stackTraceLimit).toBe(stackTraceLimit);
});
