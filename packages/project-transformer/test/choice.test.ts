import { describeTransformers } from '../src';
import { strangerIn } from '../src/choose/option-table';
import { TSCONFIG } from '../src/choose/ts-jest/options';
import { Project, run } from './support/project';

const ENV = '@babel/preset-env';
const SOURCES = { 'a.js': "module.exports = 'ours';", 'a.ts': "module.exports = 'ours';" };

describe('babel-jest', () => {
  test.each([
    ['ours', {}],
    [
      'ours',
      { '.babelrc': `{ presets: ['${ENV}'], targets: 'node 20', /* JSON5 */ plugins: [] }` },
    ],
    [
      'ours',
      {
        'babel.config.js': `module.exports = (api) => ({ plugins: api.env('test') ? [] : ['x'] });`,
      },
    ],
    ['ours', { '.babelrc': { env: { production: { plugins: ['x'] } } } }],
    ['theirs', { '.babelrc': { env: { test: { plugins: ['x'] } } } }],
    ['theirs', { 'package.json': { babel: { presets: ['@babel/preset-flow'] } } }],
    ['theirs', { 'babel.config.json': { presets: [[ENV, { loose: true }]] } }],
    ['theirs', { 'babel.config.json': { overrides: [{ plugins: ['x'] }] } }],
    ['theirs', { 'babel.config.cjs': 'throw new Error();' }],
    ['theirs', { '.babelrc': {}, '.babelrc.json': {} }],
    ['theirs', { '.babelrc': { optionOfNextYear: false } }],
    ['theirs', { '.babelrc': { presets: [['@babel/react', { optionOfNextYear: 1 }]] } }],
    ['theirs', { '.babelignore': 'a.js' }],
  ])('the work is %s with %j', async (who, files) => {
    expect(await new Project({ ...SOURCES, ...files }).install('babel-jest').run('a.js')).toBe(who);
  });

  test('a .babelrc reaches down through its own package only, and that must be the root', async () => {
    const project = new Project({
      'lib/.babelrc': { plugins: ['x'] },
      'lib/deep/a.js': SOURCES['a.js'],
      'lib/inner/package.json': { babel: { plugins: ['x'] } },
      'lib/inner/a.js': SOURCES['a.js'],
    }).install('babel-jest');
    expect([await project.run('lib/deep/a.js'), await project.run('lib/inner/a.js')]).toEqual([
      'theirs',
      'ours',
    ]);
  });

  test('one transformer chooses anew for each folder', async () => {
    const files = { ...SOURCES, 'lib/.babelrc': { plugins: ['x'] }, 'lib/a.js': SOURCES['a.js'] };
    const project = new Project(files).install('babel-jest');
    const transformer = await project.transformer();
    expect(await run(transformer, project.path('a.js'))).toBe('ours');
    expect(await run(transformer, project.path('lib/a.js'))).toBe('theirs');
  });

  test('gets no file at all when the built-in transformer is asked for', async () => {
    const project = new Project({ 'a.js': 'let a: ?string;' }, { transformer: 'builtin' });
    await expect(project.install('babel-jest').run('a.js')).rejects.toThrow('a.js');
  });

  test('gets a file that our parser rejects', async () => {
    expect(await new Project({ 'a.js': 'let a: ?string;' }).install('babel-jest').run('a.js')).toBe(
      'theirs',
    );
  });

  test.each([
    ['theirs', undefined, ''],
    ['theirs', '> 1%', ''],
    ['theirs', { node: 'current', ie: 11 }, ''],
    ['theirs', { node: 6 }, ''],
    ['theirs', { node: 8 }, '({ ...{} });'],
    ['ours', { node: 8 }, 'async () => {};'],
    ['theirs', 'node 16', 'class A { x = 1 }'],
    ['ours', 'node 18', 'class A { x = 1 }'],
    ['ours', { node: 'current' }, 'class A { static #x = 1 }'],
  ])('the work is %s with the targets %j and the code %j', async (who, targets, code) => {
    const project = new Project({
      '.babelrc': { presets: [[ENV, { targets }]] },
      'a.js': `${code} ${SOURCES['a.js']}`,
    });
    expect(await project.install('babel-jest').run('a.js')).toBe(who);
  });

  test.each(['.browserslistrc', 'node_modules/@babel/core/package.json'])(
    'is asked again for a file that it was left once %s changes',
    async (name) => {
      const project = new Project({
        ...SOURCES,
        '.babelrc': { presets: [ENV] },
        [name]: { version: '7.0.0' },
      });
      project.install('babel-jest').write({
        'node_modules/babel-jest/index.js': `exports.process = () => 'module.exports = ' + require('fs').readFileSync(${JSON.stringify(project.path(name))});`,
      });
      expect(await project.run('a.js')).toEqual({ version: '7.0.0' });
      expect(await project.write({ [name]: { version: '7.10.0' } }).run('a.js')).toEqual({
        version: '7.10.0',
      });
    },
  );

  test('gives back a file that it was left but cannot read', async () => {
    const project = new Project({
      '.babelrc': { presets: [ENV] },
      'a.ts': `() => jest.mock('a', () => 1); ${SOURCES['a.ts']}`,
    });
    project.install('babel-jest').write({
      'node_modules/babel-jest/index.js': 'exports.process = () => { throw new SyntaxError() };',
    });
    expect(await project.run('a.ts')).toBe('ours');
  });

  test('the React preset means createElement, and the TypeScript preset drops bare fields', async () => {
    const project = new Project({
      '.babelrc': { presets: [['@babel/react', { pragma: 'String' }], '@babel/typescript'] },
      'tsconfig.json': 'never read',
      'a.tsx': 'class A { bare: 1 }\nmodule.exports = [<b />, Object.keys(new A())];',
    });
    expect(await project.run('a.tsx')).toEqual(['b', []]);
  });

  test('is asked for by name where it is needed and missing', async () => {
    const project = new Project({ ...SOURCES, '.babelrc': { plugins: ['x'] } });
    await expect(project.run('a.js')).rejects.toThrow(
      'has "plugins", but babel-jest is not installed',
    );
  });
});

test.each([
  ['@swc/jest', 'ours', { jsc: { target: 'es2022', experimental: { plugins: [] } } }, {}],
  ['@swc/jest', 'theirs', { jsc: { experimental: { plugins: [['x', {}]] } } }, {}],
  ['@swc/jest', 'theirs', {}, { '.swcrc': { jsc: { paths: { a: ['b'] } } } }],
  ['@swc/jest', 'theirs', { jsc: { baseUrl: '/src' } }, {}],
  ['@swc/jest', 'theirs', { jsc: { target: 'es5' } }, {}],
  ['@swc/jest', 'theirs', { jsc: { transform: { optionOfNextYear: false } } }, {}],
  ['ts-jest', 'theirs', { optionOfNextYear: false }, {}],
  ['ts-jest', 'theirs', { tsconfig: { optionOfNextYear: false } }, {}],
  ['ts-jest', 'theirs', { tsconfig: { target: 'ES5' } }, {}],
  ['ts-jest', 'theirs', { tsconfig: { noEmitHelpers: true } }, {}],
  ['ts-jest', 'ours', { tsconfig: { noEmitHelpers: false, outDir: 'lib' } }, {}],
  ['ts-jest', 'ours', { diagnostics: false }, {}],
  ['ts-jest', 'theirs', { astTransformers: { before: ['x'] } }, {}],
  ['ts-jest', 'theirs', { babelConfig: true }, {}],
])('for %s the work is %s with %j and %j', async (name, who, options, files) => {
  expect(await new Project({ ...SOURCES, ...files }).install(name, options).run('a.ts')).toBe(who);
});

test.each([
  ['ours', 'export enum E { A } const name = (e: E) => E[e];'],
  ['theirs', 'export enum E { A } const first = () => E.A;'],
  ['theirs', 'const early = () => E; export enum E { A }'],
])('for @swc/jest the work is %s with %j', async (who, source) => {
  const project = new Project({ 'a.ts': `${source} ${SOURCES['a.ts']}` });
  expect(await project.install('@swc/jest', { jsc: { target: 'es2022' } }).run('a.ts')).toBe(who);
});

test.each([
  ['builtin', 'ours', { plugins: ['x'] }],
  ['configured', 'theirs', {}],
] as const)('--transformer=%s overrides the choice', async (transformer, who, options) => {
  expect(
    await new Project(SOURCES, { transformer }).install('babel-jest', options).run('a.js'),
  ).toBe(who);
});

describe('the text of a function in a table', () => {
  const create = (row: string) =>
    new Project({
      'a.ts': `const test = { each: (rows: unknown[]) => (_: string) => (module.exports = rows.map(String)) };
        test.each([${row}])('%s'); () => expect(1).toMatchSnapshot();`,
    }).install('ts-jest');

  test('is as tsc prints it when it is empty', async () => {
    expect(await create('() => {}, function () {}').run('a.ts')).toEqual([
      '() => { }',
      'function () { }',
    ]);
  });

  test('is otherwise left to tsc', async () => {
    expect(await create('() => 1').run('a.ts')).toBe('theirs');
  });
});

test('describeTransformers says who and why', () => {
  const { config } = new Project({ '.babelrc': { presets: [ENV], targets: 'node 20' } });
  config.transform.push(['\\.css$', '/css.js', {}]);
  expect(describeTransformers(config)).toMatchObject([
    { configured: 'babel-jest', chosen: 'builtin', reason: 'Babel has only these presets: env' },
    { pattern: '\\.css$', chosen: 'configured' },
  ]);
});

test('describeTransformers names the option that hands every file over', () => {
  const { config } = new Project({}).install('ts-jest', { tsconfig: { target: 'es5' } });
  expect(describeTransformers(config)).toMatchObject([
    { chosen: 'configured', reason: 'the target is ES5' },
  ]);
});

test('every compiler option of TypeScript has its place in the table', () => {
  const { optionDeclarations } = require('typescript');
  const names = (optionDeclarations as { name: string; isCommandLineOnly?: boolean }[])
    .filter(({ isCommandLineOnly }) => !isCommandLineOnly)
    .map(({ name }) => name);
  const unplaced = names.filter((name) => strangerIn({ [name]: false }, TSCONFIG));
  expect(unplaced).toEqual(['all', 'version', 'init', 'project']);
});

describe('ts-jest without isolatedModules', () => {
  const compilerOptions = {
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
    strict: true,
  };
  const create = (source: string) =>
    new Project({
      'tsconfig.json': { compilerOptions },
      'types.d.ts':
        'export interface Shape {}\nexport type Id = string;\nexport const enum Flag { On }\nexport enum Kind { A }\nexport type Key = keyof Shape;\nexport const enum lower { On }\nexport namespace Space { const enum Inner { On } }',
      'index.d.ts': "export * from './types';",
      'a.ts': source,
    }).install('ts-jest');
  const decorated = (type: string) =>
    `import { ${type} } from './index';\nclass A {\n@(() => {}) field?: ${type} }`;

  test.each([
    "export { Shape, Id } from './index';",
    "import { Shape } from './index';\nexport { Shape };",
    decorated('Shape'),
    decorated('Id'),
    decorated('Kind'),
  ])('imports nothing for %j', async (source) => {
    expect(await create(source).run('a.ts')).toEqual({});
  });

  test.each([
    "import { Flag } from './index';\nFlag.On;",
    "import * as all from './index';\nall.Flag.On;",
    "import { lower } from './index';\nlower.On;",
    "import { Space } from './index';\nSpace.Inner.On;",
    "import { Kind } from './index';\nenum Own { A = Kind.A }",
    'GlobalFlag.On;',
    decorated('Key'),
  ])('is left %j', async (source) => {
    expect(await create(source).run('a.ts')).toBe('theirs');
  });

  test('fails a file that it was left and refuses', async () => {
    const project = create('GlobalFlag.On;').write({
      'node_modules/ts-jest/index.js': `exports.process = () => { throw new Error('refused'); };`,
    });
    await expect(project.run('a.ts')).rejects.toThrow('refused');
  });

  test('is told to check no types under --no-typecheck', async () => {
    const project = create('').write({
      'node_modules/ts-jest/index.js': `exports.process = (_, __, { transformerConfig }) =>
        ({ code: 'module.exports = ' + JSON.stringify(transformerConfig) });`,
    });
    Object.assign(project.config, { transformer: 'configured', typecheck: false });
    expect(await project.run('a.ts')).toEqual({ diagnostics: false });
  });

  test('is left what a TypeScript before 4.5 would have to compile for us', async () => {
    const project = create("export { Shape } from './index';\nnamespace N { export const a = 1; }");
    project.write({
      'node_modules/typescript/package.json': { version: '4.4.0' },
      'node_modules/typescript/index.js': 'throw new Error("It was loaded.");',
    });
    expect(await project.run('a.ts')).toBe('theirs');
  });

  test('notices when a type becomes a value', async () => {
    const project = create("export { Shape } from './index';");
    expect(await project.run('a.ts')).toEqual({});
    project.write({ 'types.d.ts': 'export class Shape {}' });
    expect(await project.run('a.ts', { './index': { Shape: 1 } })).toEqual({ Shape: 1 });
  });
});
