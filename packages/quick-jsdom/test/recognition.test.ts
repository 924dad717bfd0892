import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { patchSource } from '../src/patch/patch-source';
import { recognise } from '../src/patch/versions';

describe('a file', () => {
  const path = require.resolve('jsdom/lib/jsdom/living/helpers/style-rules.js');
  const source = readFileSync(path, 'utf8');

  test('is patched without gaining a line', () => {
    const patched = patchSource(path, source);
    expect(patched).not.toBe(source);
    expect(patched.split('\n')).toHaveLength(source.split('\n').length);
  });

  test('is left alone if it differs in one character', () => {
    expect(patchSource(path, `${source} `)).toBe(`${source} `);
  });
});

describe('a version', () => {
  const folder = mkdtempSync(join(tmpdir(), 'quipt-versions-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  test.each([
    ['20.0.0', true],
    ['26.1.0', true],
    ['19.0.0', false],
    ['27.0.0-beta.1', false],
    ['99.0.0', false],
    [undefined, false],
  ])('%s is recognised: %s', (version, isKnown) => {
    const home = join(folder, String(version));
    mkdirSync(home);
    writeFileSync(join(home, 'package.json'), JSON.stringify({ version }));
    expect(recognise(join(home, 'lib/api.js'))).toEqual({ jsdom: isKnown, domSelector: false });
  });
});
