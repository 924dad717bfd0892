import fc from 'fast-check';
import { extract, parse } from 'jest-docblock';
import { parseDocblock } from '../src';

test.each([
  ['/** @jest-environment jsdom */', { 'jest-environment': 'jsdom' }],
  ['/*\n @flag\n @a 1\n @a 2 // why\n*/', { flag: '', a: ['1', '2'] }],
  ['/**\n * @url {"a":\n * 1}\n *\n * Prose.\n */', { url: '{"a": 1}' }],
  ['/** @url file:///a//b */', { url: 'file:///a//b' }],
  ['\uFEFF/** @a 1 */', { a: '1' }],
  ['#!/usr/bin/env node\r\n/** @a 1 */', { a: '1' }],
  ['/** @constructor 1 */', { constructor: '1' }],
  ['code(); /** @a 1 */', {}],
  ['/* licence */ /** @a 1 */', {}],
  ['/** @a never closed', {}],
])('%j', (source, pragmas) => {
  expect({ ...parseDocblock(source) }).toEqual(pragmas);
});

test('reads generated docblocks as Jest does', () => {
  const text = fc
    .array(fc.constantFrom('word', '{"a": 1}', 'file:///path', '// note', 'me@home'), {
      maxLength: 3,
    })
    .map((words) => words.join(' '));
  const pragma = fc.tuple(fc.constantFrom('@a', '@b', '@jest-environment'), text);
  const line = fc.oneof(
    text,
    pragma.map((parts) => parts.join(' ').trim()),
  );
  const sources = fc
    .record({
      opening: fc.constantFrom('/**', '/*', '\n  /**'),
      margin: fc.constantFrom(' * ', '* ', ' *   ', '  '),
      eol: fc.constantFrom('\n', '\r\n'),
      lines: fc.array(line, { maxLength: 6 }),
    })
    .map(({ opening, margin, eol, lines }) =>
      [opening, ...lines.map((each) => (margin + each).trimEnd()), ' */', 'code();'].join(eol),
    );

  fc.assert(
    fc.property(sources, (source) => {
      expect({ ...parseDocblock(source) }).toEqual({ ...parse(extract(source)) });
    }),
    { seed: 1, numRuns: 1000 },
  );
});
