import { parseImports } from '../src/syntax/parse';

test('a style sheet names other sheets, and assets', () => {
  const source = `@import url(base.css); @import "../reset.css" print;
    .a { composes: b from './b.module.css'; background: url("dot.svg?v=1"), url(data:,), url(#id) }`;
  expect(
    parseImports('/a.module.css', source).map(({ kind, specifier }) => [kind, specifier]),
  ).toEqual([
    ['require', './base.css'],
    ['require', 'base.css'],
    ['require', '../reset.css'],
    ['require', './b.module.css'],
    ['data', 'dot.svg'],
  ]);
});
