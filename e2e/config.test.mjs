import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { project } from './support/project.mjs';

const answerTest = { 'a.test.js': "test('answer', () => expect(ANSWER).toBe(42));" };
const options = '{ globals: { ANSWER: 42 } }';

async function showConfig(files, ...flags) {
  const { code, stdout, output } = await project(files).cli(['--showConfig', ...flags]);
  assert.equal(code, 0, output);
  return JSON.parse(stdout);
}

describe('config files', { concurrency: 2 }, () => {
  const forms = {
    'jest.config.js': `module.exports = async () => (${options});`,
    'jest.config.mjs': `export default await Promise.resolve(${options});`,
    'jest.config.ts': `import type { Config } from 'jest';\nexport default ${options} satisfies Config;`,
    'quipt.config.cts': Buffer.from(
      `\uFEFFconst it: object = ${options};\r\nmodule.exports = it;`,
      'utf16le',
    ),
  };
  for (const [name, source] of Object.entries(forms)) {
    test(`${name} is read`, async () => {
      const { configs } = await showConfig({ [name]: source });
      assert.deepEqual(configs[0].globals, { ANSWER: 42 });
    });
  }

  test('--showConfig gives an unreadable tsconfig as the reason, and does not fail', async () => {
    const jest = { transform: { '\\.ts$': 'ts-jest' } };
    const shown = await showConfig({ 'package.json': { jest }, 'tsconfig.json': '{ "extends": ' });
    const [{ chosen, reason }] = shown.configs[0].transformers;
    assert.equal(chosen, 'configured');
    assert.match(reason, /tsconfig\.json/);
  });

  test('a config may import from Jest and ts-jest when neither is installed', async () => {
    const { verdicts, output } = await project({
      'jest.config.ts': `
        import { defineConfig } from 'jest';
        import { defaults } from 'jest-config';
        import { createDefaultPreset, pathsToModuleNameMapper } from 'ts-jest';
        export default defineConfig({
          ...createDefaultPreset(),
          moduleFileExtensions: [...defaults.moduleFileExtensions, 'vue'],
          moduleNameMapper: pathsToModuleNameMapper({ '@/*': ['src/*'] }, { prefix: '<rootDir>' }),
        });`,
      'src/answer.ts': 'export const answer: number = 42;',
      'a.test.ts':
        "import { answer } from '@/answer';\ntest('answer', () => expect(answer).toBe(42));",
    }).run(['--no-typecheck']);
    assert.deepEqual(verdicts, { answer: 'passed' }, output);
  });

  test('a preset may be a module, and a misspelt key only warns', async () => {
    const { code, verdicts, stderr } = await project({
      ...answerTest,
      'package.json': { jest: { preset: 'base', testTimout: 1 } },
      'node_modules/base/jest-preset.mjs': `export default ${options};`,
    }).run();
    assert.deepEqual([code, verdicts], [0, { answer: 'passed' }]);
    assert.match(stderr, /package\.json:4:5: Unknown option "testTimout".*"testTimeout"/);
  });

  test('only the selected project runs', async () => {
    const { files } = await project({
      'package.json': { jest: { projects: ['<rootDir>/apps/*'] } },
      'apps/one/jest.config.js': "module.exports = { displayName: 'one' };",
      'apps/one/a.test.js': "test('one', () => {});",
      'apps/two/jest.config.js': "module.exports = { displayName: 'two' };",
      'apps/two/a.test.js': "test('two', () => {});",
    }).run(['--select-projects', 'two']);
    assert.deepEqual(Object.keys(files), ['apps/two/a.test.js']);
  });
});

describe(
  'a mistake ends with its place and cause, and no stack of ours',
  { concurrency: 2 },
  () => {
    const mistakes = [
      [
        'a bad value',
        'module.exports = {\n  roots: 1,\n};',
        [],
        /config\.js:2:3: Option "roots" must be/,
      ],
      [
        'a config that throws',
        "\nthrow new Error('no env');",
        [],
        /no env\n.*jest\.config\.js:2:7/,
      ],
      ['a syntax error', 'module.exports = {\n  a: ,\n};', [], /jest\.config\.js:2/],
      ['an unknown flag', '', ['--wacth'], /Did you mean "--watch"/],
    ];
    for (const [title, source, flags, message] of mistakes) {
      test(title, async () => {
        const { code, stderr } = await project({ 'jest.config.js': source }).cli(flags);
        assert.equal(code, 1);
        assert.match(stderr, message);
        assert.doesNotMatch(stderr, /dist[\\/]/);
      });
    }
  },
);

test("ES modules extend the default exports of Jest's packages", async () => {
  const { verdicts, output } = await project({
    'package.json': { jest: { testSequencer: './order.mjs', testEnvironment: './world.mjs' } },
    'order.mjs': `import Base from '@jest/test-sequencer'; export default class extends Base {}`,
    'world.mjs': `import Base from 'jest-environment-node'; export default class extends Base {}`,
    'a.test.js': `test('a', () => {});`,
  }).run();
  assert.deepEqual(verdicts, { a: 'passed' }, output);
});

test('a tsconfig whose base is missing gives a warning', async () => {
  const { verdicts, stderr } = await project({
    'tsconfig.json': { extends: './gone.json' },
    'a.test.ts': `test('a', () => {});`,
  }).run();
  assert.deepEqual(verdicts, { a: 'passed' });
  assert.match(stderr, /extends ".\/gone.json", which does not exist/);
});
