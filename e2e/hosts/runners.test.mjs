import assert from 'node:assert/strict';
import { test } from 'node:test';
import { QUIPT, sideBySide, verdictsOf } from './both-ways.mjs';

const devDependencies = {
  eslint: '^8',
  jest: '^30',
  'jest-runner-eslint': '^2',
  'jest-runner-groups': '^2',
  'jest-runner-tsc': '^1',
  'jest-serial-runner': '^1',
  typescript: '^5',
};

const takingTurns = `const fs = require('fs');
  test('is alone', async () => {
    fs.writeFileSync('lock', '', { flag: 'wx' });
    await new Promise((resolve) => setTimeout(resolve, 300));
    fs.rmSync('lock');
  });`;

const place = await sideBySide(
  'runners',
  { devDependencies },
  {
    'all.config.json': {
      projects: [
        { displayName: 'lint', runner: 'eslint', testMatch: ['<rootDir>/lint/*.js'] },
        { displayName: 'types', runner: 'tsc', testMatch: ['<rootDir>/types/*.ts'] },
        { displayName: 'groups', runner: 'groups', testMatch: ['<rootDir>/groups/*.js'] },
        {
          displayName: 'serial',
          runner: 'jest-serial-runner',
          testMatch: ['<rootDir>/serial/*.js'],
        },
        { displayName: 'plain', testMatch: ['<rootDir>/plain/*.js'] },
      ],
    },
    '.eslintrc.json': { root: true, rules: { 'no-debugger': 'error' } },
    'tsconfig.json': { compilerOptions: { types: [], lib: ['es5'], skipLibCheck: true } },
    'lint/good.js': 'var a;',
    'lint/bad.js': 'debugger;',
    'types/good.ts': 'export const a: number = 1;',
    'types/bad.ts': 'export const a: string = 1;',
    'groups/unit.js': `/** @group unit */\ntest('knows its group', () => expect(process.env.JEST_GROUP_UNIT).toBe('1'));`,
    'groups/slow.js': `/** @group slow */\ntest('is left out', () => expect(1).toBe(2));`,
    'serial/a.js': takingTurns,
    'serial/b.js': takingTurns,
    'plain/a.js': `test('plain', () => {});`,
  },
  // The ESLint runner has not yet declared Jest 30 as a peer.
  ['--legacy-peer-deps'],
);

for (const workers of ['-w1', '-w2']) {
  test(`published runners give what they give under Jest (${workers})`, async () => {
    const args = ['--config=all.config.json', '--group=unit', '--no-cache', workers];
    const expected = await verdictsOf(place, 'node_modules/jest/bin/jest.js', args);
    assert.deepEqual(
      expected.tests.filter((each) => /^\w+\/.*failed/.test(each)),
      ['lint/bad.js: failed', 'types/bad.ts: failed'],
    );
    assert.deepEqual(await verdictsOf(place, QUIPT, args), expected);
  });
}
