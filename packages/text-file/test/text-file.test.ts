import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { decodeText, encodeText, readTextFile, replaceFile, writeTextFile } from '../src';

const dir = fs.mkdtempSync(join(tmpdir(), 'text-file-'));
afterAll(() => fs.rmSync(dir, { recursive: true }));

test('any text round-trips in any encoding', () => {
  const encodings = fc.constantFrom('utf8', 'utf8-bom', 'utf16le', 'utf16be');
  const texts = fc.string({ unit: 'binary' }).filter((text) => !text.startsWith('\uFEFF'));
  fc.assert(
    fc.property(texts, encodings, (text, encoding) => {
      expect(decodeText(encodeText(text, encoding))).toEqual({ text, encoding });
    }),
    { seed: 1 },
  );
});

test('a file tells its encoding and line ends', () => {
  const path = join(dir, 'new/folder/a.txt');
  writeTextFile(path, { text: 'é\r\nb', encoding: 'utf16be' });
  expect([...fs.readFileSync(path).subarray(0, 4)]).toEqual([0xfe, 0xff, 0, 0xe9]);
  expect(readTextFile(path)).toEqual({ text: 'é\r\nb', encoding: 'utf16be', eol: '\r\n' });
});

test('replacing keeps the mode and writes through a symlink', () => {
  const [target, link] = [join(dir, 'target'), join(dir, 'link')];
  fs.writeFileSync(target, 'old', { mode: 0o700 });
  fs.symlinkSync(target, link);
  replaceFile(link, 'new');
  expect(fs.readFileSync(target, 'utf8')).toBe('new');
  expect(fs.statSync(target).mode & 0o777).toBe(0o700);
  expect(fs.lstatSync(link).isSymbolicLink()).toBe(true);
});

test('a failed replacement leaves no draft behind', () => {
  fs.mkdirSync(join(dir, 'only/folder'), { recursive: true });
  expect(() => replaceFile(join(dir, 'only/folder'), 'text')).toThrow();
  expect(fs.readdirSync(join(dir, 'only'))).toEqual(['folder']);
});
