import { rmSync } from 'node:fs';
import { check } from '../src/check';
import { ProjectCheck } from '../src/project-check';
import { project } from './support';

const WRONG = `export const n: number = 'one';`;

async function checking(files: Record<string, string>, settings?: object) {
  const app = await project({ 'a.test.ts': '', ...files }, settings);
  const find = jest.fn(check);
  const checker = new ProjectCheck({ find }, app.request);
  const verdictOn = (...names: string[]) => checker.verdictOn(names.map(app.at));
  await verdictOn('a.test.ts');
  return { ...app, find, verdictOn };
}

test('only a file that ran fails, and one check covers what imports lead to', async () => {
  const { find, verdictOn } = await checking({ 'a.test.ts': `import './n';`, 'n.ts': WRONG });
  expect(await verdictOn('a.test.ts')).toEqual({ warnings: [] });
  expect((await verdictOn('a.test.ts', 'n.ts')).error).toContain('TS2322');
  expect(find).toHaveBeenCalledTimes(1);
});

test('files that no import led to are checked when they have run, together', async () => {
  const { find, verdictOn } = await checking({ 'm.ts': '', 'n.ts': WRONG });
  const [m, n] = await Promise.all([verdictOn('m.ts'), verdictOn('n.ts')]);
  expect([m.error, n.error]).toEqual([undefined, expect.stringContaining('TS2322')]);
  expect(find).toHaveBeenCalledTimes(2);
});

test('a file that was written after the check is checked again', async () => {
  const { verdictOn, write } = await checking({ 'a.test.ts': `import './n';`, 'n.ts': '' });
  write({ 'n.ts': WRONG });
  expect((await verdictOn('n.ts')).error).toContain('TS2322');
});

test('a file that ran and cannot be checked is not clean, unless it is excluded', async () => {
  const files = { 'n.ts': '', 'made/n.ts': WRONG };
  const { at, verdictOn } = await checking(files, { diagnostics: { exclude: ['**/made/**'] } });
  rmSync(at('n.ts'));
  expect((await verdictOn('n.ts')).error).toContain('could not be checked');
  expect(await verdictOn('made/n.ts')).toEqual({ warnings: [] });
});

test('warnOnly turns errors into warnings', async () => {
  const { verdictOn } = await checking({ 'a.test.ts': WRONG }, { diagnostics: { warnOnly: true } });
  expect(await verdictOn('a.test.ts')).toEqual({ warnings: [expect.stringContaining('TS2322')] });
});

test('a check that could not be made fails the files that need it', async () => {
  const { at, request } = await project({});
  const checker = new ProjectCheck({ find: () => Promise.reject(new Error('No room.')) }, request);
  expect((await checker.verdictOn([at('a.test.ts')])).error).toMatch(/--no-typecheck.*No room/);
  expect(await checker.verdictOn([at('a.test.js')])).toEqual({ warnings: [] });
});
