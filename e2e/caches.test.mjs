import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project } from './support/project.mjs';

const IN_ORDER = {
  'package.json': { jest: { testSequencer: './order.js' } },
  'order.js': `module.exports = class {
    sort(tests) { return [...tests].sort((a, b) => a.path.localeCompare(b.path)); }
    cacheResults() {}
  };`,
};

test('a module that is written during a run reaches later files as it is now', async () => {
  const sees = (name, value, first = '') =>
    `test('${name}', () => { ${first}; expect(require('../out')).toBe(${value}); });`;
  const write = (name, value) =>
    `require('fs').writeFileSync('${name}', 'module.exports = ${value};')`;
  const generate = `require('child_process').execFileSync(process.execPath, ['generate.js'])`;
  const { verdicts, output } = await project({
    ...IN_ORDER,
    'generate.js': write('out/index.js', 4),
    'out/index.js': 'module.exports = 1;',
    't/a.test.js': sees('at first', 1),
    't/b.test.js': sees('written by this file', 2, write('out/index.js', 2)),
    't/c.test.js': sees(
      'after a reset',
      3,
      `require('../out'); ${write('out/index.js', 3)}; jest.resetModules()`,
    ),
    't/d.test.js': `test('starts a process', () => { require('../out'); ${generate}; });`,
    't/e.test.js': sees('written by an earlier process', 4),
    't/f.test.js': sees('shadowed', 5, write('out.js', 5)),
  }).run(['-w1']);
  assert.deepEqual(Object.values(verdicts), Array(6).fill('passed'), output);
});

test('a run that needs no type check and no graph loads neither', async () => {
  const { code, stdout, output } = await project({
    'package.json': { jest: { reporters: ['./loaded.js'] } },
    'loaded.js': `module.exports = class {
      onRunComplete() { console.log(Object.keys(require('module')._cache).join('\\n')); }
    };`,
    'a.test.ts': `test('a', () => {});`,
  }).cli([]);
  assert.equal(code, 0, output);
  assert.match(stdout, /\bcore.dist\b/);
  assert.doesNotMatch(stdout, /\b(typecheck|graph).dist\b/);
});
