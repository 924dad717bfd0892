// Node's own loader resolves and compiles each file anew, which would be most of a small run.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project } from './support/project.mjs';

const LIST_COMPILED = `
  const { prototype } = require('module');
  const { _compile } = prototype;
  prototype._compile = function (code, path) {
    require('fs').appendFileSync(__dirname + '/compiled.txt', path + '\\n');
    return _compile.call(this, code, path);
  };`;

test('in a plain run, Node loads only the entries that open the cache of compiled code', async () => {
  const p = project({ 'list.cjs': LIST_COMPILED, 'a.test.js': `test('t', () => {});` });
  const run = await p.cli([], { env: { NODE_OPTIONS: '--require ./list.cjs' } });
  assert.equal(run.code, 0, run.output);
  const names = p.read('compiled.txt').match(/[\w-]+[\\/]\w+[\\/][\w-]+\.js$/gm);
  assert.deepEqual([...new Set(names.map((name) => name.replaceAll('\\', '/')))].sort(), [
    'cli/dist/main.js',
    'code-cache/dist/internal.js',
    'pool/dist/internal-launch.js',
    'quipt/bin/quipt.js',
    'runner/dist/worker.js',
  ]);
});
