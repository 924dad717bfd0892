import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bothWays, verdictsOf } from './both-ways.mjs';

const devDependencies = {
  '@nx/jest': '^22',
  '@types/jest': '^30',
  jest: '^30',
  'jest-environment-jsdom': '^30',
  nx: '^22',
  'ts-jest': '^29',
  'ts-node': '^10',
  typescript: '~5.9',
};

const library = (name, files) => ({
  [`libs/${name}/project.json`]: {
    name,
    targets: {
      test: { executor: '@nx/jest:jest', options: { jestConfig: `libs/${name}/jest.config.ts` } },
    },
  },
  [`libs/${name}/tsconfig.spec.json`]: {
    extends: '../../tsconfig.base.json',
    compilerOptions: { types: ['jest', 'node'] },
  },
  [`libs/${name}/jest.config.ts`]: `
    import type { Config } from 'jest';
    export default {
      displayName: '${name}',
      preset: '../../jest.preset.js',
      transform: { '^.+\\\\.[tj]s$': ['ts-jest', { tsconfig: '<rootDir>/tsconfig.spec.json' }] },
      moduleFileExtensions: ['ts', 'js', 'html'],
    } satisfies Config;`,
  ...Object.fromEntries(
    Object.entries(files).map(([path, text]) => [`libs/${name}/src/${path}`, text]),
  ),
});

const { jest, quipt } = await bothWays(
  'nx',
  { devDependencies },
  {
    'nx.json': {},
    'jest.preset.js': `module.exports = { ...require('@nx/jest/preset').default };`,
    'tsconfig.base.json': {
      compilerOptions: {
        target: 'es2022',
        module: 'commonjs',
        strict: true,
        esModuleInterop: true,
        skipLibCheck: true,
        baseUrl: '.',
        paths: { '@shop/prices': ['libs/prices/src/index.ts'] },
      },
    },
    ...library('prices', {
      'index.ts': 'export const price = (): number => 2;',
      'index.spec.ts': `import { price } from '.'; test('prices', () => expect(price()).toBe(2));`,
    }),
    ...library('cart', {
      'cart.spec.ts': `import { price } from '@shop/prices';
      test('imports a library', () => expect(price()).toBe(2));
      test('has a document', () => expect(document.body).toBeTruthy());
      test('fails', () => expect(price()).toBe(3));`,
      'types.spec.ts': `const count: string = 1; test('has a type error', () => {});`,
    }),
  },
);

const NX = 'node_modules/.bin/nx';
const env = { NX_DAEMON: 'false', NX_ISOLATE_PLUGINS: 'false', NX_NO_CLOUD: 'true', CI: 'true' };

for (const [args, code] of [
  [['test', 'prices'], 0],
  [['test', 'cart'], 1],
  [['test', 'cart', '--testFile=cart.spec', '--testNamePattern=library', '--runInBand'], 0],
]) {
  test(`nx ${args.join(' ')} gives what it gives with Jest`, async () => {
    const expected = await verdictsOf(jest, NX, args, env);
    assert.equal(expected.code, code);
    assert.deepEqual(await verdictsOf(quipt, NX, args, env), expected);
  });
}
