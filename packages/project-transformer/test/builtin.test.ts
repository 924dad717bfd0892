import { encodeText } from '@quipt/text-file';
import { originOf, Project } from './support/project';

const jsx = (type: string, props: object) => ({ type, props });

describe('with no config', () => {
  test.each([
    ['a.ts', 'enum E { A = 2 }\nexport const x = <number>E.A;', { x: 2 }],
    ['a.js', 'module.exports = <b id="1" />;', { type: 'b', props: { id: '1' } }],
    ['a.tsx', 'export const x = <i<string> />;', { x: { type: 'i', props: {} } }],
    ['a.cts', 'export = 1 as number;', 1],
    ['a.mjs', 'export const x = await 1;', { x: 1 }],
    ['a.js', 'with ({ x: 010 }) module.exports = x;\nreturn;', 8],
    ['a.js', 'class A { accessor x = 1 }\nmodule.exports = new A().x;', 1],
    [
      'a.js',
      '"use strict";\n/** @jsxRuntime classic */\n/** @jsx h */\nconst h = String;\nmodule.exports = <b />;',
      'b',
    ],
    ['node_modules/p/a.js', 'export default 1;', { default: 1 }],
    ['node_modules/p/a.ts', 'export const x: number = 1;', { x: 1 }],
  ])('runs %s: %j', async (name, source, expected) => {
    const project = new Project({ [name]: source });
    expect(await project.run(name, { 'react/jsx-runtime': { jsx } })).toEqual(expected);
  });

  test('helpers need no import', async () => {
    const project = new Project({
      'a.ts': `export const log: string[] = [];
        const note = (_: unknown, name: string) => { log.push(name) };
        class A { @note field = 1 }
        { using held = { [Symbol.dispose]: () => log.push('disposed') } }`,
    });
    expect(await project.run('a.ts')).toEqual({ log: ['field', 'disposed'] });
  });

  test.each([
    ['es2020', []],
    ['es2022', ['bare']],
  ])('class fields follow the tsconfig target %s', async (target, keys) => {
    const project = new Project({
      'tsconfig.json': `{ "compilerOptions": { "target": "${target}", }, /* comment */ }`,
      'a.ts': 'class A { bare?: number }\nexport const keys = Object.keys(new A());',
    });
    expect(await project.run('a.ts')).toEqual({ keys });
  });

  test('standard decorators without TypeScript are refused with the fix', async () => {
    const project = new Project({ 'tsconfig.json': {}, 'a.ts': '@sealed\nclass A {}' });
    await expect(project.run('a.ts')).rejects.toThrow(
      /a\.ts:1:1: Standard decorators need TypeScript 5/,
    );
  });

  test('plain CommonJS in node_modules is left as it is', async () => {
    const source = '// comment\nmodule.exports   =   1';
    const project = new Project({ 'node_modules/p/a.js': source });
    expect((await project.transformer()).transform(project.path('node_modules/p/a.js'))).toEqual({
      code: source,
      kind: 'commonjs',
    });
  });
});

describe('files as people save them', () => {
  const source = '#!/usr/bin/env node\r\nexport const x: string = `é\r\n`;\r\n';

  test.each(['utf8', 'utf8-bom', 'utf16le', 'utf16be'] as const)(
    '%s, CRLF and a shebang',
    async (encoding) => {
      const project = new Project({
        '(a) [b]/é.ts': encodeText(source, encoding),
        'a.json': encodeText('[1]', encoding),
      });
      expect(await project.run('(a) [b]/é.ts')).toEqual({ x: 'é\n' });
      expect((await project.transformer()).transformJson(project.path('a.json'))).toBe('[1]');
    },
  );
});

test('a syntax error shows its place, counted in characters', async () => {
  const project = new Project({ 'a.ts': '// é\nconst é = = 1;\n' });
  await expect(project.run('a.ts')).rejects.toMatchObject({
    name: 'SyntaxError',
    message: `${project.path('a.ts')}:2:11: Unexpected token\n\n  1 | // é\n> 2 | const é = = 1;\n    |           ^\n  3 |`,
  });
});

describe('source maps', () => {
  test('lead through lowering to the source, also from a warm cache', async () => {
    const project = new Project({
      '.babelrc': { presets: ['@babel/env'] },
      'a.ts': "import a from 'a';\ninterface I {\n}\n\nexport const x: I = [a, marker];",
    });
    for (let run = 0; run < 3; run++) {
      const origin = originOf(await project.transformer(), project.path('a.ts'), 'marker');
      expect(origin).toEqual({ source: project.path('a.ts'), line: 5, column: 24 });
    }
  });

  test("lead on through a built file's own map", async () => {
    const project = new Project({
      'dist/a.js': 'marker;\n//# sourceMappingURL=a.js.map\n',
      'dist/a.js.map': { version: 3, sources: ['../src/a.ts'], names: [], mappings: 'AAEA' },
    });
    const origin = originOf(await project.transformer(), project.path('dist/a.js'), 'marker');
    expect(origin).toEqual({ source: project.path('src/a.ts'), line: 3, column: 0 });
  });
});

test.each([
  [true, 'a.js', "import 'b';"],
  [false, 'node_modules/a/index.js', "import 'b';"],
  [false, 'a.js', "require('b'); import('c');"],
])('with no transformer, hoisting is %s in %s after %s', async (isHoisted, name, imports) => {
  const project = new Project(
    { [name]: `${imports}\nfirst();\njest.mock('b');` },
    { transform: [] },
  );
  const { code } = (await project.transformer()).transform(project.path(name));
  expect(code.search(/mock\(/) < code.indexOf('first()')).toBe(isHoisted);
});
