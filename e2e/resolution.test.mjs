import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { test } from 'node:test';
import { project } from './support/project.mjs';

/** Modules that each export their own path. */
const modules = (...names) =>
  Object.fromEntries(names.map((name) => [name, `module.exports = ${JSON.stringify(name)};`]));

/** A test file which checks that each specifier leads to its module. */
const expectations = (pairs) => `
  test.each(${JSON.stringify(Object.entries(pairs))})('%s', (specifier, file) => {
    expect(require(specifier)).toBe(file);
  });`;

async function assertPasses(app, count, options) {
  const { code, report, output } = await app.run([], options);
  assert.equal(code, 0, output);
  assert.equal(report.numPassedTests, count);
}

test("a Jest config's ways to a module", async () => {
  const pairs = {
    '@/mapped': 'lib/mapped.js',
    './theme.css': 'stub.js',
    shared: 'paths/shared.js',
    local: 'vendor/local.js',
    ambient: 'env/ambient.js',
    './button': 'button.ios.js',
    './list': 'list.native.js',
    './data': 'data.custom',
  };
  const app = project({
    'jest.config.json': {
      haste: { defaultPlatform: 'ios', platforms: ['ios', 'native'] },
      moduleDirectories: ['node_modules', 'vendor'],
      moduleFileExtensions: ['custom', 'js'],
      moduleNameMapper: {
        '\\.css$': '<rootDir>/stub.js',
        '^@/(.*)$': ['<rootDir>/src/$1', '<rootDir>/lib/$1'],
      },
      modulePaths: ['<rootDir>/paths'],
    },
    ...modules(...Object.values(pairs), 'button.js', 'list.js', 'data.js'),
    'a.test.js': expectations(pairs),
  });
  await assertPasses(app, 8, { env: { NODE_PATH: app.path('env') } });
});

test("exports and imports follow the environment's conditions", async () => {
  const app = project({
    'package.json': { imports: { '#own': './own.js' } },
    'node_modules/dual/package.json': Buffer.from(
      `\uFEFF${JSON.stringify({ exports: { edge: './edge.js', node: './node.js' } })}`,
      'utf16le',
    ),
    ...modules('own.js', 'node_modules/dual/edge.js', 'node_modules/dual/node.js'),
    'node.test.js': expectations({ dual: 'node_modules/dual/node.js', '#own': 'own.js' }),
    'edge.test.js': `/** @jest-environment-options {"customExportConditions": ["edge"]} */
      ${expectations({ dual: 'node_modules/dual/edge.js' })}`,
  });
  await assertPasses(app, 3);
});

test("Node's conditions hold in any environment, unless the project's Jest is older than 30", async () => {
  const exports = { '.': { node: './node.js', browser: './web.js' } };
  exports['./sync'] = { 'module-sync': './node.js', default: './web.js' };
  const run = (file, more) => {
    const options = '/** @jest-environment-options {"customExportConditions": ["browser"]} */';
    const path = `node_modules/dual/${file}`;
    const app = project({
      'node_modules/dual/package.json': { exports },
      ...modules('node_modules/dual/node.js', 'node_modules/dual/web.js'),
      'a.test.js': `${options}\n${expectations({ dual: path, 'dual/sync': 'node_modules/dual/web.js' })}`,
      'b.test.mjs': `${options}
        import plain from 'dual';
        import sync from 'dual/sync';
        test('import', () => expect([plain, sync]).toEqual(['node_modules/dual/web.js', '${path}']));`,
      ...more,
    });
    return assertPasses(app, 3);
  };
  const installed = (name, version) => ({ [`node_modules/${name}/package.json`]: { version } });
  await run('node.js');
  await run('node.js', installed('jest', '30.0.0'));
  await run('web.js', installed('jest', '29.7.0'));
  await run('web.js', installed('jest-environment-jsdom', '29.7.0'));
  await run('web.js', { 'package.json': { jest: { nodeConditions: false } } });
});

test('a linked package is one module, and finds the dependencies beside its real folder', async () => {
  const store = 'node_modules/.pnpm/ui@1/node_modules';
  const app = project({
    [`${store}/ui/index.js`]: `module.exports = { peer: require('peer') };`,
    ...modules(`${store}/peer/index.js`),
    'a.test.js': `
      test('identity', () => expect(require('ui')).toBe(require('./${store}/ui')));
      test('peer', () => expect(require('ui').peer).toBe('${store}/peer/index.js'));
      test('loop', () => expect(() => require('loop')).toThrow("Cannot find module 'loop'"));`,
  });
  symlinkSync(app.path(`${store}/ui`), app.path('node_modules/ui'), 'junction');
  symlinkSync(app.path('node_modules/loop'), app.path('node_modules/loop'), 'junction');
  await assertPasses(app, 3);
});

test('tsconfig paths, .js for .ts, import-only packages and file: URLs need no config', async () => {
  const app = project({
    'tsconfig.json':
      '\uFEFF{ "compilerOptions": { "paths": { "~/*": ["./src/*"] }, }, } // aliases',
    'src/one.ts': 'export const one: number = 1;',
    'node_modules/modern/package.json': { type: 'module', exports: { import: './index.js' } },
    'node_modules/modern/index.js': 'export default 2;',
    'a.test.ts': `
      import { pathToFileURL } from 'node:url';
      import two from 'modern';
      import { one } from '~/one';
      import { one as same } from './src/one.js';
      test('all', async () => {
        const byUrl = await import(pathToFileURL(__dirname + '/src/one.ts').href);
        expect([one, same, byUrl.one, two]).toEqual([1, 1, 1, 2]);
      });`,
  });
  await assertPasses(app, 1);
});

test('a custom resolver can build on the default one', async () => {
  const app = project({
    'jest.config.json': { resolver: './resolver.js' },
    'resolver.js': `module.exports = (name, options) =>
      options.defaultResolver(name.replace('virtual:', './'), options);`,
    ...modules('real.js'),
    'a.test.js': expectations({ 'virtual:real': 'real.js' }),
  });
  await assertPasses(app, 1);
});

test('a missing module and a broken mapping fail their own files, by name', async () => {
  const { code, files } = await project({
    'jest.config.json': { moduleNameMapper: { '^mapped$': 'nowhere' } },
    'src/missing.test.js': `require('./absent');`,
    'mapped.test.js': `require('mapped');`,
    'fine.test.js': `test('fine', () => {});`,
  }).run();
  assert.equal(code, 1);
  assert.match(
    files['src/missing.test.js'].message,
    /Cannot find module '.\/absent' from 'src\/missing.test.js'/,
  );
  assert.match(
    files['mapped.test.js'].message,
    /Could not locate module mapped mapped as:\s+nowhere\./,
  );
  assert.equal(files['fine.test.js'].status, 'passed');
});
