import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const timers = ['setTimeout', 'setInterval', 'setImmediate'].flatMap((name) => [
  name,
  name.replace('set', 'clear'),
]);

export default defineConfig(
  { ignores: ['**/dist/', 'out/', 'coverage/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['**/*.{ts,tsx,mts,cts}'],
    extends: [ts.configs.recommended],
    rules: {
      // A `require` inside a function keeps a heavy dependency off the start-up path.
      '@typescript-eslint/no-require-imports': 'off',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['packages/*/src/**/*.ts', 'scripts/**/*.ts', 'bench/**/*.ts'],
    extends: [ts.configs.recommendedTypeCheckedOnly],
    languageOptions: {
      parserOptions: {
        // One program for all is several times quicker than one for each package.
        project: 'tsconfig.lint.json',
        tsconfigRootDir: import.meta.dirname,
      },
    },
    rules: { eqeqeq: ['error', 'smart'] },
  },
  {
    files: ['packages/{circus,environment,expect,globals,runner,runtime,snapshot}/src/**/*.ts'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...timers.map((name) => ({
          name,
          message: 'Tests fake the global timers. Keep a reference taken from node:timers.',
        })),
      ],
    },
  },
  {
    files: ['packages/*/test/**', 'examples/**'],
    languageOptions: { globals: globals.jest },
  },
  {
    // Tests are not type-checked, and reach into what no type describes.
    files: ['packages/*/test/**'],
    rules: { '@typescript-eslint/no-explicit-any': 'off' },
  },
);
