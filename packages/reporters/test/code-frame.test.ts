import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { formatCodeFrame } from '../src/errors/code-frame';

const { codeFrameColumns } = require('@babel/code-frame') as {
  codeFrameColumns: (source: string, location: object, options: object) => string;
};

const folder = mkdtempSync(join(tmpdir(), 'quipt-frames-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => jest.restoreAllMocks());

const block = (index: number) => `/* if (
   one */
test('t${index}', () => {
\texpect(${index}).toMatchInlineSnapshot(\`
    return {
      "a": 1,
    }
  \`);
});
`;

test.each(['0', '1'])('with FORCE_COLOR=%s, each frame is that of the whole file', (colour) => {
  jest.replaceProperty(process, 'env', { FORCE_COLOR: colour });
  const path = join(folder, `${colour}.js`);
  const source = Array.from({ length: 12 }, (_, index) => block(index)).join('');
  writeFileSync(path, source);
  for (let line = 1; line <= source.split('\n').length; line++) {
    const place = { line, column: 3 };
    const whole = codeFrameColumns(source, { start: place }, { forceColor: colour === '1' });
    expect(formatCodeFrame({ path, ...place })).toBe(whole);
  }
});

test('a later frame shows a file as it is by then', async () => {
  const place = { path: join(folder, 'edited.js'), line: 1, column: 1 };
  for (const text of ['before', 'after']) {
    writeFileSync(place.path, text);
    expect(formatCodeFrame(place)).toContain(text);
    await Promise.resolve();
  }
});
