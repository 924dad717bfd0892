import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { project, repository, start } from './support/project.mjs';
import { turnPrograms } from './support/turn-programs.mjs';

const { COUNT = 16, SEED = 1 } = process.env;

test('what a step leaves behind gets the same turns and ticks as in Jest', async () => {
  const programs = turnPrograms(Number(COUNT), Number(SEED));
  const names = Object.keys(programs).filter((name) => name.endsWith('.test.js'));
  const app = project(programs).link('jest-environment-node');
  const takeNotes = (name) => {
    const notes = app.read(`${name}.notes`).split(' ');
    rmSync(app.path(`${name}.notes`));
    return notes;
  };

  const jest = [join(repository, 'node_modules/jest/bin/jest.js'), '-i', '--noStackTrace'];
  await start(process.execPath, [...jest, `--cacheDirectory=${app.cacheDirectory}-jest`], {
    cwd: app.dir,
  }).done;
  const expected = names.map(takeNotes);
  await app.cli(['-w1']);
  names.forEach((name, at) => {
    const notes = takeNotes(name).join(' ');
    assert.equal(
      notes,
      expected[at].join(' '),
      `${programs[name]}\n${expected[at].join(' ')}\n${notes}`,
    );
  });
});
