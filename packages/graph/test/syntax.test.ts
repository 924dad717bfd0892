import fc from 'fast-check';
import { importsOf } from '../src';
import { parseImports } from '../src/syntax/parse';

const described = (source: string, path = 'a.ts') =>
  parseImports(path, source).map(
    ({ kind, specifier, isPartial }) => `${kind} ${specifier}${isPartial ? '…' : ''}`,
  );

describe.each([
  ['parsed', ''],
  ['scanned', 'this is not JavaScript'],
])('%s', (_, end) => {
  test('every kind of literal specifier is found, once', () => {
    const source = `import a, { type B } from 'a'; import "b"; export * from './c';
      import {
        d,
      } from 'd';
      const e = require( 'e' ), f = await import(/* chunk */ \`f\`);
      jest.requireActual<typeof import('a')>('g'); require('a'); ({ ...require('h') }); ${end}`;
    expect(importsOf('a.ts', source)).toEqual(['a', 'b', './c', 'd', 'e', 'f', 'g', 'h']);
  });

  test('comments, strings, types, methods and computed specifiers are not', () => {
    const source = `// require('a')
      /* import 'b' */ "require('c')"; import type { D } from 'd'; other.require('e');
      require(\`./\${name}\`); Array.from('f'); ${end}`;
    expect(importsOf('a.ts', source)).toEqual([]);
  });
});

test.each([
  [`import a = require('a')`, ['require a']],
  [`let a: import('a').A; export type { B } from 'b'`, ['type a', 'type b']],
  [`jest.mock('a'); jest.createMockFromModule('b')`, ['mention a', 'require b']],
  [`require(on ? './a' : './b' + '.js')`, ['require ./a', 'require ./b.js']],
  [`require(path.join(__dirname, 'a', name))`, ['require ./a/…']],
  ['import(`./locales/${name}.json`)', ['import ./locales/…']],
  [`names.map(require)`, ['require …']],
  [`const load = createRequire(import.meta.url)`, ['require …']],
  [`const require = createRequire(import.meta.url); require('a')`, ['require a']],
  [`expect(1).toMatchFileSnapshot('./a.txt')`, ['data ./a.txt']],
])('%s', (source, expected) => expect(described(source)).toEqual(expected));

test('no text around an import hides it or adds one', () => {
  const noise = fc.constantFrom(
    ...[`/"/;`, `/'/;`, '/`/;', `/\\/*/;`, `'/*';`, `"*/";`, '`${"`"} require("no")`;'],
    ...[`<p>don't require("no")</p>;`, `<a href="//x" />;`, `/* require('no') */`, `1 / 2 / 3;`],
  );
  const form = fc.constantFrom(
    ...['require(@);', '[...require(@)];', '`${require(@)}`;', 'import(@);', 'import @;'],
    ...['export * from @;', '<p>{require(@)}</p>;', 'require?.(@);', '(require)(@);'],
  );
  const property = fc.property(fc.array(fc.tuple(noise, form)), (parts) => {
    const source = parts.map(([before, each], index) => before + each.replace('@', `'m${index}'`));
    expect(importsOf('a.js', source.join(' '))).toEqual(parts.map((_, index) => `m${index}`));
  });
  fc.assert(property, { seed: 1 });
});
