import { check } from '../src/check';
import { recallFindings } from '../src/record';
import { project } from './support';

const FILES = {
  'a.test.ts': `import { N } from './n'; export const n: N = 1, box: Box = {};`,
  'n/index.ts': 'export type N = number;',
  'types/box.d.ts': 'interface Box {}',
  'types/empty/notes.txt': '',
};

test.each([
  ['an edit', 'n/index.ts', 'export type N = string;', 'TS2322'],
  ['a file that shadows another', 'n.ts', 'export type N = string;', 'TS2322'],
  ['a new file in a listed folder', 'types/more.d.ts', 'interface Box { b: 1 }', 'TS2741'],
  ['a first source in a folder', 'types/empty/more.d.ts', 'interface Box { b: 1 }', 'TS2741'],
  ['a new folder', 'types/new/more.d.ts', 'interface Box { b: 1 }', 'TS2741'],
])('findings do not outlast %s', async (_, name, text, code) => {
  const { at, request, write } = await project(FILES);
  expect((await check(request)).messages).toEqual({});
  expect(recallFindings(request)).toBeDefined();
  write({ [name]: text });
  expect(recallFindings(request)).toBeUndefined();
  expect((await check(request)).messages[at('a.test.ts')]).toContain(code);
});

test('findings outlast a report, and answer only what was asked, with the same options', async () => {
  const { at, request, write } = await project({ ...FILES, 'b.test.ts': '' });
  const findings = await check(request);
  write({ 'report.json': '{}', 'types/notes.md': '' });
  expect(recallFindings(request)?.messages).toEqual(findings.messages);
  expect(recallFindings({ ...request, testFiles: [at('b.test.ts')] })).toBeUndefined();
  const entries = request.entries.map((entry) => ({ ...entry, settings: { useESM: true } }));
  expect(recallFindings({ ...request, entries })).toBeUndefined();
});

test('a check after an edit finds no error that a first check would not', async () => {
  // Without a Promise in `lib`, this is an error only once its return type is asked for.
  const source = (value: number) => `export async function load() { void ${value}; }`;
  const { request, write } = await project({ 'a.test.ts': source(1) });
  expect((await check(request)).messages).toEqual({});
  write({ 'a.test.ts': source(2) });
  expect((await check(request)).messages).toEqual({});
});
