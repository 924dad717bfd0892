import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project } from './support/project.mjs';

const docblock = (environment) => `/** @jest-environment ${environment} */`;
/** The patches show in the source of the functions that they edit. */
const PROBE = `test(String(getComputedStyle).includes('module.patch') ? 'patched' : 'untouched', () => {
  document.body.innerHTML = '<style>.a { top: 1px } .b { top: 2px }</style><p class="a">';
  expect(getComputedStyle(document.querySelector('p')).top).toBe('1px');
});`;
const OWN_JSDOM = `
  const Base = require('@jest/environment-jsdom-abstract').default;
  const jsdom = require('jsdom');
  module.exports = class extends Base {
    constructor(config, context) { super(config, context, jsdom); }
  };`;

test('jsdom is patched unless that is turned off, whichever way it comes', async () => {
  const app = project({
    'built-in.test.js': `${docblock('jsdom')}\n${PROBE}`,
    'local.test.js': `${docblock('./environment.js')}\n${PROBE}`,
    'packaged.test.js': `${docblock('packaged')}\n${PROBE}`,
    'environment.js': OWN_JSDOM,
    'node_modules/packaged/index.js': OWN_JSDOM,
  }).link('jsdom');
  // A process loads jsdom once, so each way needs its own.
  for (const name of ['built-in', 'local', 'packaged']) {
    assert.deepEqual((await app.run([name])).verdicts, { patched: 'passed' }, name);
  }
  const { verdicts } = await app.run(['built-in', '--no-quickJsdom']);
  assert.deepEqual(verdicts, { untouched: 'passed' });
});
