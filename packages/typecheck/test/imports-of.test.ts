import { importsOf } from '../src/imports-of';

test('finds every kind of literal specifier, once', () => {
  const source = `import a, { type B } from 'a'; import "b"; export * from './c';
    import {
      d,
    } from 'd';
    const e = require( 'e' ), f = await import(/* chunk */ \`f\`);
    jest.requireActual<typeof import('a')>('g'); require('a'); this is not JavaScript`;
  expect(importsOf('a.ts', source)).toEqual(['a', 'b', './c', 'd', 'e', 'f', 'g']);
});

test('skips comments, strings, types, methods and computed specifiers', () => {
  const source = `// require('a')
    /* import 'b' */ "require('c')"; import type { D } from 'd'; other.require('e');
    require(\`./\${name}\`); Array.from('f');`;
  expect(importsOf('a.ts', source)).toEqual([]);
});
