import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { formatError } from '../src/errors/format-error';
import { parseFrames } from '../src/errors/frames';
import { parseError } from '../src/errors/parse-error';
import { wantsColour } from '../src/terminal/palette';
import { ROOT, useScratchFolder } from './support/results';

const folder = useScratchFolder();

test('shows the code at the first frame outside node_modules, and relative paths', () => {
  const path = join(folder(), 'a.js');
  writeFileSync(path, '\uFEFFone();\r\n  two();\r\n');
  const text = [
    'Error: broken',
    `    at check (${folder()}/node_modules/lib/index.js:9:1)`,
    `    at ${path}:2:3`,
    '    at new Promise (<anonymous>)',
    '    at listOnTimeout (node:internal/timers:573:17)',
  ];
  expect(formatError(text.join('\n'), { rootDir: folder() }).split('\n')).toEqual([
    '    broken',
    '',
    '      1 | one();',
    '    > 2 |   two();',
    '        |   ^',
    '      3 |',
    '',
    '      at check (node_modules/lib/index.js:9:1)',
    '      at a.js:2:3',
    '',
  ]);
});

test.each([
  ['minified', 'x'.repeat(5000), 1],
  ['shorter than the stack says', 'x', 40],
])('shows no code for a file that is %s', (_, source, line) => {
  writeFileSync(join(folder(), 'a.js'), source);
  expect(formatError(`Error: no\n    at ${folder()}/a.js:${line}:1`, { rootDir: folder() })).toBe(
    `    no\n\n      at a.js:${line}:1\n`,
  );
});

test('nests causes and the members of an AggregateError', () => {
  const text = 'AggregateError: many\n\n[errors]: Error: one\n\n[cause]: why\n\n[errors]: two';
  expect(formatError(text, { rootDir: ROOT }).split('\n').filter(Boolean)).toEqual([
    '    AggregateError: many',
    '    Errors contained in AggregateError:',
    '        one',
    '        Cause:',
    '            why',
    '        two',
  ]);
});

test('keeps what looks like a frame inside a message', () => {
  const { message } = parseError('Error: got\n    at inner (/a.js:1:1)\nso\n    at /b.js:1:1');
  expect(message).toBe('got\n    at inner (/a.js:1:1)\nso');
});

test('finds the place in a frame, whatever the path holds', () => {
  const segment = fc.constantFrom('app', '(shop)', '[id]', 'my dir', 'é', 'a (copy)', 'x:1');
  const path = fc.array(segment, { minLength: 1 }).map((parts) => `/${parts.join('/')}.js`);
  const caller = fc.constantFrom('', 'async ', 'Object.<anonymous> ', 'new Thing ');
  fc.assert(
    fc.property(path, caller, (file, name) => {
      const frame = /[>g] $/.test(name) ? `${name}(${file}:3:4)` : `${name}${file}:3:4`;
      expect(parseFrames(`    at ${frame}`)[0]?.place).toMatchObject({ path: file, line: 3 });
    }),
    { seed: 1 },
  );
});

test.each([
  [{ FORCE_COLOR: '1', NO_COLOR: '1' }, true],
  [{ FORCE_COLOR: '' }, true],
  [{ FORCE_COLOR: 'false' }, false],
  [{ NO_COLOR: '1' }, false],
])('with %j, colour is %s', (env, expected) => {
  expect(wantsColour(env)).toBe(expected);
});
