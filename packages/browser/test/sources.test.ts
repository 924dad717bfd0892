import { runInNewContext } from 'node:vm';
import { debuggerMapUrl } from '../src/sources/source-maps';
import { styleModule } from '../src/sources/style-sheet';

function load(sheets: Record<string, string>, path: string) {
  const code = styleModule(path, {
    name: path,
    locate: (reference) => `/${reference}`,
    read: (name) => sheets[name] ?? '',
    urlOf: (reference) => (reference.endsWith('.png') ? `/assets/${reference}` : undefined),
  });
  const style = { textContent: '' };
  const module = { exports: {} as Record<string, string> };
  runInNewContext(code, {
    module,
    document: { createElement: () => style, head: { append() {} } },
  });
  return { css: style.textContent.replace(/\s/g, ''), names: module.exports };
}

test('an import keeps its conditions, and a cycle ends', () => {
  const sheets = {
    '/a.css': '@import "b.css" layer(base) supports(display: grid) print;',
    '/b.css': '@import "a.css"; p { top: 0 }',
  };
  expect(load(sheets, '/a.css').css).toBe(
    '@layerbase{@supports(display:grid){@mediaprint{p{top:0}}}}',
  );
});

test('only URLs of files are rewritten', () => {
  const sheets = { '/a.css': 'p { a: url(x.png?v=1) url(#id) url(data:,) url(none) }' };
  expect(load(sheets, '/a.css').css).toBe(
    'p{a:url("/assets/x.png?v=1")url(#id)url(data:,)url(none)}',
  );
});

test('a module renames its classes, but for global ones', () => {
  const { css, names } = load({ '/a.module.css': '.b :global(.c) { top: 0 }' }, '/a.module.css');
  expect(Object.keys(names)).toEqual(['b']);
  expect(css).toBe(`.${names.b}.c{top:0}`);
  expect(names.b).not.toBe('b');
});

test('the map for DevTools has its sources, and starts where the code does', () => {
  const map = { version: 3 as const, names: [], sources: [__filename], mappings: 'AAAA' };
  const [, data = ''] = debuggerMapUrl(__filename, map, 2).split(',');
  expect(JSON.parse(Buffer.from(data, 'base64').toString())).toMatchObject({
    mappings: ';;AAAA',
    sources: [expect.stringMatching(/^file:.*sources\.test\.ts$/)],
    sourcesContent: [expect.stringContaining('starts where the code does')],
  });
});
