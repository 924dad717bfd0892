import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import ts from 'typescript';
import { patchTypeScript } from '../src/configured/quicker-typescript';

const READER = `return (jsonText, path = 'package.json') => {
  const result = parseConfigFileTextToJson(path, jsonText);
  return !result.error ? result.config : void 0;
};`;

function readerOf(source) {
  const parse = jest.fn(ts.parseConfigFileTextToJson);
  return [new Function('parseConfigFileTextToJson', source)(parse), parse];
}

const member = fc
  .tuple(
    fc.constantFrom('a', 'b', '1', '', '__proto__', '__x', '\\u0061'),
    fc.json({ maxDepth: 2 }),
  )
  .map(([key, value]) => `"${key}": ${value}`);
const oddMember = fc.constantFrom(
  '"n": -0',
  '"n": 1e999',
  '"s": "\u2028"',
  '/**/"c": 1',
  "'q': 1",
  '',
  '}',
);
const text = fc.oneof(
  fc.array(member).map((members) => `{${members.join()}}`),
  fc.array(fc.oneof(member, oddMember), { maxLength: 3 }).map((members) => `{${members.join()}}`),
  fc.json(),
);

test('a patched TypeScript reads any text as it did, each time', () => {
  const [slow] = readerOf(READER);
  const [quick] = readerOf(patchTypeScript(READER));
  const property = fc.property(text, (each) => {
    const [first, second, expected] = [quick(each), quick(each), slow(each)];
    // The parser's objects are of this realm, and so are those of `JSON.parse`.
    for (const received of [first, second]) {
      expect(received).toEqual(expected);
      expect(JSON.stringify(received)).toBe(JSON.stringify(expected));
    }
    if (expected) expect(second).not.toBe(first);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('it parses a plain text once, and keeps its lines', () => {
  const patched = patchTypeScript(READER);
  const [quick, parse] = readerOf(patched);
  for (let count = 0; count < 3; count++) expect(quick('{"type":"module"}').type).toBe('module');
  expect(parse).toHaveBeenCalledTimes(1);
  expect(patched.split('\n')).toHaveLength(READER.split('\n').length);
});

test('a TypeScript that has no need of it stays as it is', () => {
  const source = readFileSync(require.resolve('typescript'), 'utf8');
  expect(patchTypeScript(source) === source).toBe(true);
});
