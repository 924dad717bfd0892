import { loadConfig } from '@quipt/config';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Roles } from '../src/files/roles';
import { Triage } from '../src/files/triage';

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'quipt-watch-')));
const at = (name: string) => join(folder, name);
/** More than the lag of the clock that stamps files. */
const tick = () => sleep(15);

beforeAll(() => writeFileSync(at('hook.js'), ''));
afterAll(() => rmSync(folder, { recursive: true }));

async function rolesOf(options: object) {
  const config = await loadConfig({ config: JSON.stringify(options) }, folder);
  return new Roles(config, [at('base.js')]);
}

/** A triage for which only `imported.js` has a test that imports it. */
async function setUp(options = {}) {
  const reactions = { rerun: jest.fn(), reload: jest.fn(), passOver: jest.fn() };
  const findRelatedTests = async (paths: string[]) =>
    new Set(paths.includes(at('imported.js')) ? ['test'] : []);
  const triage = new Triage(
    { findRelatedTests, invalidate() {} },
    await rolesOf(options),
    reactions,
  );
  async function write(name: string, isNew = false) {
    await tick();
    writeFileSync(at(name), '');
    await triage.accept([{ path: at(name), isNew }]);
  }
  const startTests = () => triage.runStarted().onRunStart?.({} as never, {} as never);
  return { triage, write, startTests, ...reactions };
}

test.each([
  ['src/a.ts', 'source'],
  ['lost-link', 'source'],
  ['base.js', 'config'],
  ['tsconfig.json', 'config'],
  ['notes.md', 'other'],
  ['a.test.js.snap', 'other'],
  ['coverage/report.json', 'other'],
  ['.quipt/blobs/1.json', 'other'],
  ['build/a.js', 'other'],
])('%s is %s', async (name, role) => {
  expect((await rolesOf({ watchPathIgnorePatterns: ['<rootDir>/build/'] })).of(at(name))).toBe(
    role,
  );
});

test('an imported file restarts every run that it changes in', async () => {
  const { write, startTests, rerun } = await setUp();
  for (const count of [1, 2, 3]) {
    await startTests();
    await write('imported.js');
    expect(rerun).toHaveBeenCalledTimes(count);
  }
});

test('a file that the tests keep writing causes one more run, not a loop', async () => {
  const { triage, write, startTests, rerun, passOver } = await setUp();
  for (let run = 0; run < 3; run++) {
    await startTests();
    await write('data.json');
    await triage.runEnded();
  }
  expect(rerun).toHaveBeenCalledTimes(1);
  expect(passOver).toHaveBeenCalledWith(at('data.json'));
  await write('data.json');
  expect(rerun).toHaveBeenCalledTimes(2);
});

test('so does a source that the global setup generates', async () => {
  const { triage, write, rerun } = await setUp({ globalSetup: './hook.js' });
  for (let run = 0; run < 3; run++) {
    triage.runStarted();
    await write('imported.js');
  }
  expect(rerun).toHaveBeenCalledTimes(1);
});

test('a temporary file causes none', async () => {
  const { triage, write, startTests, rerun } = await setUp();
  await startTests();
  await write('temporary.js', true);
  rmSync(at('temporary.js'));
  await triage.runEnded();
  await triage.accept([{ path: at('temporary.js'), isNew: false }]);
  expect(rerun).not.toHaveBeenCalled();
});
