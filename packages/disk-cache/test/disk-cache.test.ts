import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { createDiskCache } from '../src';

const home = mkdtempSync(join(tmpdir(), 'quipt-disk-cache-'));
afterAll(() => rmSync(home, { recursive: true, force: true }));
const newFolder = () => mkdtempSync(join(home, 'cache-'));
const text = fc.string({ unit: 'grapheme' });

test('gives a value back for its own input only', () => {
  const cache = createDiskCache(newFolder());
  const property = fc.property(text, text, text, (input, other, value) => {
    cache.write('slot', input, value);
    expect(cache.read('slot', input)).toBe(value);
    expect(cache.read('slot', other)).toBe(other === input ? value : undefined);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test('takes a cut or altered entry for a miss', () => {
  const folder = newFolder();
  const cache = createDiskCache(folder);
  cache.write('slot', 'input', 'value');
  const file = join(folder, readdirSync(folder)[0] ?? '');
  const bytes = readFileSync(file);
  for (let at = 0; at < bytes.length; at++) {
    for (const damaged of [
      bytes.subarray(0, at),
      bytes.map((byte, index) => (index === at ? byte ^ 1 : byte)),
    ]) {
      writeFileSync(file, damaged);
      expect(cache.read('slot', 'input')).toBeUndefined();
    }
  }
});
