import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { encodeText } from '@quipt/text-file';
import { createResolver, createResolverAsync, resolveFrom } from '../src';
import { project, REQUIRE, writeFiles } from './support';

test('core modules have one name', () => {
  const { find } = project({ 'node_modules/fs/index.js': '', 'node_modules/test/index.js': '' });
  expect(['fs', 'node:fs', 'node:test', 'test', 'fs/'].map((name) => find(name))).toEqual([
    'node:fs',
    'node:fs',
    'node:test',
    'node_modules/test/index.js',
    'node_modules/fs/index.js',
  ]);
});

test("a missing module gets Jest's error, with near misses and the reason", () => {
  const { find } = project(
    { 'src/data.json': '', 'node_modules/closed/package.json': { exports: './index.js' } },
    () => ({ moduleFileExtensions: ['js'] }),
  );
  expect(() => find('absent')).toThrow(
    expect.objectContaining({
      code: 'MODULE_NOT_FOUND',
      message: "Cannot find module 'absent' from 'src/app.js'",
    }),
  );
  expect(() => find('./data')).toThrow(/able to find:\n\t'.\/data.json'[^]*currently \['js'\]/);
  expect(() => find('closed/inner')).toThrow(
    expect.objectContaining({ cause: expect.stringContaining("has nothing for './inner'") }),
  );
});

test('moduleNameMapper: the first entry that matches, and its first target that exists', () => {
  const { find, resolver } = project({ 'lib/b.js': '', 'style.js': '' }, (root) => ({
    moduleNameMapper: [
      ['\\.css$', join(root, 'style.js')],
      ['^@/(.*)$', [join(root, 'src/$1'), join(root, 'lib/$1')]],
      ['^os$', 'path'],
      ['^broken$', 'nowhere'],
    ],
  }));
  expect(['@/b.css', '@/b', 'os'].map((name) => find(name))).toEqual([
    'style.js',
    'lib/b.js',
    'node:path',
  ]);
  expect([resolver.isMapped('os'), resolver.isMapped('fs')]).toEqual([true, false]);
  expect(() => find('broken')).toThrow('Could not locate module broken mapped as:\nnowhere.');
});

test('platform extensions come first', () => {
  const files = ['a.ios.ts', 'a.native.js', 'b.native.js', 'b.js', 'c/index.ios.js', 'c/index.js'];
  const { find } = project(Object.fromEntries(files.map((name) => [`src/${name}`, ''])), () => ({
    haste: { defaultPlatform: 'ios', platforms: ['ios', 'native'] },
  }));
  expect(['./a', './b', './c'].map((name) => find(name))).toEqual([
    'src/a.ios.ts',
    'src/b.native.js',
    'src/c/index.ios.js',
  ]);
});

test('NODE_PATH comes before modulePaths', () => {
  const { root } = project({ 'env/a.js': '', 'config/a.js': '', 'config/b.js': '' });
  const env = jest.replaceProperty(process, 'env', { NODE_PATH: join(root, 'env') });
  const resolver = createResolver({ rootDir: root, modulePaths: ['config'] });
  env.restore();
  const from = join(root, 'app.js');
  expect(resolver.resolve('a', from, { conditions: REQUIRE })).toBe(join(root, 'env/a.js'));
  expect(resolver.resolve('b', from, { conditions: REQUIRE })).toBe(join(root, 'config/b.js'));
  expect(resolver.lookupPaths(from)[0]).toBe(join(root, 'node_modules'));
});

test('`paths` stand in for the importer, and are not remembered', () => {
  const { root, resolver, find } = project({ 'src/a.js': '', 'other/a.js': '' });
  const options = { conditions: REQUIRE, paths: ['../nowhere', '../other'] };
  expect(resolver.resolve('./a', join(root, 'src/app.js'), options)).toBe(join(root, 'other/a.js'));
  expect(resolver.resolve('a', join(root, 'src/app.js'), options)).toBe(join(root, 'other/a.js'));
  expect(find('./a')).toBe('src/a.js');
});

test('a result is remembered until clearCache, and a miss is not', () => {
  const { root, resolver, find } = project({});
  expect(() => find('./late')).toThrow('Cannot find module');
  writeFiles(root, { 'src/late.js': '', 'src/late.ts': '' });
  expect(find('./late')).toBe('src/late.js');
  rmSync(join(root, 'src/late.js'));
  expect(find('./late', 'src/sibling.js', [...REQUIRE])).toBe('src/late.js');
  resolver.clearCache();
  expect(find('./late')).toBe('src/late.ts');
});

test.each(['utf8-bom', 'utf16le', 'utf16be'] as const)('reads a package.json in %s', (encoding) => {
  const { root, resolver, find } = project({
    'node_modules/a/package.json': encodeText('{ "main": "é.js",\r\n"type": "module" }', encoding),
    'node_modules/a/é.js': '',
  });
  expect(find('a')).toBe('node_modules/a/é.js');
  expect(resolver.packageType(join(root, 'node_modules/a/é.js'))).toBe('module');
  expect(resolver.packageType(join(root, 'node_modules/b.js'))).toBeUndefined();
});

test('a damaged package.json is named', () => {
  const { find } = project({ 'node_modules/a/package.json': '{ "main": ' });
  expect(() => find('a')).toThrow(/a.package\.json is not valid JSON/);
});

test('resolveFrom follows Node, with no fallbacks', () => {
  const { root } = project({ 'a.ts': '' });
  expect(resolveFrom('./a', root)).toBeUndefined();
  expect(resolveFrom('./a', root, { extensions: ['ts'] })).toBe(join(root, 'a.ts'));
});

describe("where Node's algorithm finds nothing", () => {
  const { find } = project({
    'package.json': { name: 'own', main: 'src/b.js' },
    'tsconfig.json': {
      compilerOptions: { paths: { '~/*': ['gone/*', 'src/*'], real: ['src/a'] } },
    },
    'src/a.ts': '',
    'src/b.js': '',
    'src/b.ts': '',
    'src/c.mts': '',
    'node_modules/real/index.js': '',
    'node_modules/modern/package.json': { exports: { import: './m.js' } },
    'node_modules/modern/m.js': '',
  });

  test.each([
    ['./a.js', 'src/a.ts'],
    ['./b.js', 'src/b.js'],
    ['./c.mjs', 'src/c.mts'],
    ['~/a', 'src/a.ts'],
    ['~/a.js', 'src/a.ts'],
    ['own', 'src/b.js'],
    ['own/src/a', 'src/a.ts'],
    ['real', 'node_modules/real/index.js'],
    ['modern', 'node_modules/modern/m.js'],
  ])('%s is %s', (specifier, file) => {
    expect(find(specifier)).toBe(file);
  });

  test("a dependency does not see the project's `paths`", () => {
    expect(() => find('~/a', 'node_modules/real/index.js')).toThrow('Cannot find module');
  });
});

describe('a custom resolver', () => {
  const withResolver = (source: string) =>
    project(
      {
        'resolver.cjs': `module.exports = ${source}`,
        'src/a.js': '',
        'src/b.js': '',
        'node_modules/ui/package.json': { main: 'main.js', native: 'native.js' },
        'node_modules/ui/main.js': '',
        'node_modules/ui/native.js': '',
      },
      (root) => ({ resolver: join(root, 'resolver.cjs') }),
    );

  test('can change the specifier and the options of the default one', () => {
    const { find } = withResolver(`(name, options) => name === 'ui'
      ? options.defaultResolver(name, { ...options, mainFields: ['native'] })
      : options.defaultResolver(name.replace('alias:', './'), options)`);
    expect([find('ui'), find('alias:a')]).toEqual(['node_modules/ui/native.js', 'src/a.js']);
  });

  test('is the cause of a miss if it throws', () => {
    const { find } = withResolver('() => { throw new Error("refused") }');
    expect(() => find('./a')).toThrow(
      expect.objectContaining({ cause: expect.objectContaining({ message: 'refused' }) }),
    );
  });

  test('may be asynchronous', async () => {
    const { root, resolver, find } = withResolver(
      `{ async: (_, options) => options.defaultAsyncResolver('./b', options) }`,
    );
    expect(find('./a')).toBe('src/a.js');
    const found = await resolver.resolveAsync('./a', join(root, 'src/app.js'), {
      conditions: REQUIRE,
    });
    expect(found).toBe(join(root, 'src/b.js'));
  });

  test('may have top-level await', async () => {
    const { root } = project({ 'resolver.mjs': 'export default await (() => "node:os");' });
    const resolver = await createResolverAsync({
      rootDir: root,
      resolver: join(root, 'resolver.mjs'),
    });
    expect(resolver.resolve('any', join(root, 'app.js'), { conditions: REQUIRE })).toBe('node:os');
  });

  test('is refused if it has no function', () => {
    expect(() => withResolver('{}')).toThrow('must export a function');
  });
});
