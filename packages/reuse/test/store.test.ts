import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { detach, reattach } from '../src/host/checkout';
import { isTouched } from '../src/host/written';
import { readRecords, writeRecords, type Records } from '../src/host/store';

const folder = mkdtempSync(join(tmpdir(), 'quipt-reuse-'));
const path = join(folder, 'records');
afterAll(() => rmSync(folder, { recursive: true }));

const recordsIn = (checkout: string): Records =>
  new Map([
    [`${checkout}/failing.test.js`, { obstacle: 'it failed' }],
    [
      `${checkout}/a.test.js`,
      {
        settings: { 'the platform': 'linux x64' },
        facts: [
          [['module', `${checkout}/a.js`], 'abc'],
          [['resolution', './a', checkout, ['require']], `${checkout}/a.js`],
          [['file', '/one-more/data'], 'def'],
        ],
        result: { tests: [], matchedSnapshots: 1, coverage: [[`${checkout}/a.js`, '{}', [1]]] },
      },
    ],
  ]);

test('records move to another checkout, and leave a namesake of it alone', () => {
  writeRecords(path, recordsIn('/one'), '/one');
  expect(readRecords(path, '/two ($&) "x"')).toEqual(recordsIn('/two ($&) "x"'));
});

test('any text survives the way out of a checkout and back', () => {
  const property = fc.property(fc.string(), fc.string({ unit: 'binary' }), (name, text) => {
    const checkout = `/${name}`;
    const json = JSON.stringify([text, `${checkout}/${text}`, checkout + text]);
    expect(reattach(detach(json, checkout), checkout)).toBe(json);
  });
  fc.assert(property, { seed: 1 });
});

test('records that are cut short or altered anywhere read as none', () => {
  writeRecords(path, recordsIn('/one'), '/one');
  const whole = readFileSync(path, 'utf8');
  const property = fc.property(fc.nat(whole.length - 1), fc.boolean(), (place, isCut) => {
    writeFileSync(path, whole.slice(0, place) + (isCut ? '' : `~${whole.slice(place + 1)}`));
    expect(readRecords(path, '/one').size).toBe(0);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test('a file that was written or removed during a run is not trusted', () => {
  writeFileSync(path, '');
  expect(isTouched(path, Date.now() - 60_000)).toBe(true);
  expect(isTouched(path, Date.now() + 60_000)).toBe(false);
  expect(isTouched(join(folder, 'gone'), Date.now() + 60_000)).toBe(true);
});
