// What a package exports is kept for good, so a change to the list has to be made on purpose.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { declaredNames } from './support/exported-types.mjs';
import { repository } from './support/project.mjs';

const require = createRequire(import.meta.url);
const read = (name) => JSON.parse(readFileSync(join(repository, 'e2e', name), 'utf8'));
const pinned = read('exports.json');
const pinnedTypes = read('exported-types.json');

/** Entries that are programs, and start when they are loaded. */
const PROGRAMS = [
  '@quipt/cli/main',
  '@quipt/transform/typecheck-process',
  '@quipt/typecheck/process',
  '@quipt/worker/child',
];

const entries = readdirSync(join(repository, 'packages')).flatMap((id) => {
  const { name, exports } = require(`../packages/${id}/package.json`);
  return Object.keys(exports)
    .filter((path) => /^\.(\/[\w-]+)?$/.test(path) && !path.startsWith('./internal'))
    .map((path) => name + path.slice(1));
});

test('the entries are the pinned ones', () => {
  assert.deepEqual(entries.toSorted(), [...Object.keys(pinned), ...PROGRAMS].sort());
});

for (const [entry, names] of Object.entries(pinned)) {
  test(`${entry} exports the pinned names, the same to require and to import`, async () => {
    const [required, imported] = [require(entry), await import(entry)];
    assert.deepEqual(Object.keys(required).sort(), names);
    for (const name of names) assert.equal(imported[name], required[name], name);
  });
}

test('the declarations have each of those names, and the pinned types beside them', () => {
  for (const [entry, declared] of Object.entries(declaredNames(Object.keys(pinned)))) {
    const expected = [...pinned[entry], ...(pinnedTypes[entry] ?? [])];
    assert.deepEqual({ [entry]: declared }, { [entry]: expected.sort() });
  }
});
