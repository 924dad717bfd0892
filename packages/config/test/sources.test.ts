import { join } from 'node:path';
import { defaults, mergeConfig } from '../src';
import { tsJestHelpers } from '../src/sources/ts-jest';
import { folderWith, load, loadJson } from './folder';

describe('finding the config', () => {
  test('needs no file at all', async () => {
    const folder = folderWith({});
    const { projects, configFiles } = await load(folder);
    expect(projects).toMatchObject([{ rootDir: folder, testEnvironment: 'node' }]);
    expect(configFiles).toEqual([]);
  });

  test('looks upwards, and stops at a package.json', async () => {
    const folder = folderWith({
      'jest.config.json': { bail: 3 },
      'a/b/c': '',
      'd/package.json': {},
    });
    expect((await load(join(folder, 'a/b'))).globalConfig).toMatchObject({
      bail: 3,
      rootDir: folder,
    });
    expect((await load(join(folder, 'd'))).globalConfig.bail).toBe(0);
  });

  test("prefers its own config to Jest's", async () => {
    const folder = folderWith({
      'quipt.config.json': { bail: 1 },
      'jest.config.json': { bail: 2 },
    });
    expect((await load(folder)).globalConfig.bail).toBe(1);
  });

  test('refuses to guess between two', async () => {
    const folder = folderWith({ 'package.json': { jest: {} }, 'jest.config.json': { bail: 2 } });
    await expect(load(folder)).rejects.toThrow('Multiple configurations found');
    expect((await load(folder, '-c', 'jest.config.json')).globalConfig.bail).toBe(2);
  });

  test('follows a path in package.json', async () => {
    const folder = folderWith({
      'package.json': { jest: './c/it.json' },
      'c/it.json': { bail: 2 },
    });
    expect((await load(folder)).globalConfig).toMatchObject({
      bail: 2,
      rootDir: join(folder, 'c'),
    });
  });

  test('takes JSON from --config, under the other flags', async () => {
    const { globalConfig } = await loadJson(
      { silent: true },
      '-c',
      '{"bail":2,"ci":true}',
      '--no-ci',
    );
    expect(globalConfig).toMatchObject({ bail: 2, ci: false });
    expect(globalConfig.silent).toBeUndefined();
  });
});

describe('JSON files', () => {
  const text = '\uFEFF{\r\n  // why\r\n  "globals": { "url": "http://é" } /* end */\r\n}\r\n';

  test.each(['utf8', 'utf16le'] as const)(
    'may be %s, with a BOM, CRLF and comments',
    async (encoding) => {
      const { projects } = await load(
        folderWith({ 'jest.config.json': Buffer.from(text, encoding) }),
      );
      expect(projects[0]?.globals).toEqual({ url: 'http://é' });
    },
  );

  test.each([
    ['{\n  "bail": 1,\n}', ':3:1'],
    ['{\n  "bail": yes\n}', ':2:11'],
    ['{\n  "bail": 1', ':2:12'],
  ])('have their faults placed: %j', async (json, place) => {
    await expect(load(folderWith({ 'jest.config.json': json }))).rejects.toThrow(
      `jest.config.json${place}`,
    );
  });
});

describe('presets', () => {
  test('lie under the config, with some options merged', async () => {
    const folder = folderWith({
      'node_modules/base/jest-preset.json': {
        automock: true,
        clearMocks: true,
        setupFiles: ['<rootDir>/a.js'],
        moduleNameMapper: { x: 'preset', y: 'preset' },
        globals: { deep: { a: 1 } },
      },
      'jest.config.json': {
        preset: 'base',
        clearMocks: false,
        setupFiles: ['./b'],
        moduleNameMapper: { y: 'own' },
        globals: { deep: { b: 2 } },
      },
      'a.js': '',
      'b.ts': '',
    });
    expect((await load(folder)).projects[0]).toMatchObject({
      automock: true,
      clearMocks: false,
      setupFiles: [join(folder, 'a.js'), join(folder, 'b.ts')],
      moduleNameMapper: [
        ['y', 'own'],
        ['x', 'preset'],
      ],
      globals: { deep: { a: 1, b: 2 } },
    });
  });

  test('of ts-jest work without it', async () => {
    const { projects } = await loadJson({ preset: 'ts-jest/presets/default-esm' });
    expect(projects[0]?.transform).toEqual([
      ['^.+\\.m?tsx?$', expect.stringContaining('ts-jest'), { useESM: true }],
    ]);
  });
});

test("ts-jest's path mapping works without it", () => {
  const toMapper = tsJestHelpers().pathsToModuleNameMapper as (...args: object[]) => object;
  expect(toMapper({ '@/*': ['./src/*', 'lib/*'], 'a.b': ['c'] }, { prefix: '<rootDir>/' })).toEqual(
    {
      '^@/(.*)$': ['<rootDir>/src/$1', '<rootDir>/lib/$1'],
      '^a\\.b$': '<rootDir>/c',
    },
  );
});

test('babel-jest is found where pnpm hides it, behind Jest', async () => {
  const names = ['jest', '@jest/core', 'jest-config', 'babel-jest'];
  const homes = names.map(
    (_, at) => `node_modules/${names.slice(0, at + 1).join('/node_modules/')}`,
  );
  const files = homes.flatMap((home) => [
    [`${home}/package.json`, { main: 'main.js' }],
    [`${home}/main.js`, ''],
  ]);
  const folder = folderWith(Object.fromEntries(files));
  expect((await load(folder)).projects[0]?.transform[0]?.[1]).toBe(
    join(folder, homes[3]!, 'main.js'),
  );
});

test('the defaults are a valid config that changes nothing', async () => {
  const folder = folderWith({});
  const plain = await load(folder, '--seed=1');
  expect(await load(folder, '--seed=1', '-c', JSON.stringify(defaults))).toEqual(plain);
});

test('mergeConfig joins lists and merges objects', () => {
  const merged = mergeConfig(
    { roots: ['a'], globals: { a: 1 }, bail: 1 },
    { roots: ['b'], globals: { b: 2 }, bail: 2 },
  );
  expect(merged).toEqual({ roots: ['a', 'b'], globals: { a: 1, b: 2 }, bail: 2 });
});
