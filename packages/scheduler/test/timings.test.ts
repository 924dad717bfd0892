import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readTimings, updateTimings } from '../src/timings';

const dir = mkdtempSync(join(tmpdir(), 'timings-'));
const path = join(dir, 'timings.json');
afterAll(() => rmSync(dir, { recursive: true }));

test('format 1 opens', () => {
  writeFileSync(path, '\uFEFF{\r\n"version": 1, "durations": { "src/a.test.ts": 120 } }');
  expect(readTimings(path)).toEqual(new Map([['src/a.test.ts', 120]]));
});

test('an update keeps the files that did not run, unless they are gone', () => {
  writeFileSync(join(dir, 'kept.js'), '');
  writeFileSync(path, JSON.stringify({ version: 1, durations: { 'kept.js': 5, 'gone.js': 6 } }));
  updateTimings(path, dir, [{ testFilePath: join(dir, 'ran.js'), perfStats: { runtime: 7 } }]);
  expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual({
    version: 1,
    durations: { 'kept.js': 5, 'ran.js': 7 },
  });
});

test.each([
  ['<<<<<<< HEAD', /JSON/],
  ['null', /lacks "version"/],
  ['{ "version": 2 }', /format 2.*Upgrade/],
  ['{ "version": 1, "durations": { "a.js": "slow" } }', /"a.js" is not a number/],
])('%s is refused with its cause', (text, cause) => {
  writeFileSync(path, text);
  expect(() => readTimings(path)).toThrow(cause);
});
