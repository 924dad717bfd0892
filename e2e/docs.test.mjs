// Runs the `js` blocks of each package's README. A block that opens with `// name.ext` is a file
// that the others may use; Quipt runs those that are tests, and Node runs the rest.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { project, repository, start } from './support/project.mjs';

for (const id of readdirSync(join(repository, 'packages'))) {
  test(`the examples of ${id} run`, async () => {
    const readme = readFileSync(join(repository, 'packages', id, 'README.md'), 'utf8');
    const blocks = Array.from(readme.matchAll(/^```js\n(.*?)^```$/gms), ([, code]) => code);
    assert.notEqual(blocks.length, 0, 'The README shows the package in use.');

    const files = blocks.map((code, index) => {
      const name = /^\/\/ ([\w./-]+\.\w+)\n/.exec(code)?.[1];
      return { name: name ?? `example-${index}.mjs`, code, isScript: !name };
    });
    const app = project(Object.fromEntries(files.map(({ name, code }) => [name, code])));
    app.link('@quipt', 'quipt');
    if (readme.includes("resolve('jsdom')")) app.link('jsdom');
    for (const { name, code: source } of files.filter(({ isScript }) => isScript)) {
      const { code, output } = await start(process.execPath, [name], { cwd: app.dir }).done;
      assert.equal(code, 0, `${source}\n${output}`);
    }
    if (files.some(({ name }) => name.includes('.test.'))) {
      const { code, output } = await app.cli([]);
      assert.equal(code, 0, output);
    }
  });
}

for (const page of ['writing-tests', 'mocking']) {
  test(`the examples of docs/${page}.md pass`, async () => {
    const text = readFileSync(join(repository, 'docs', `${page}.md`), 'utf8');
    const files = text.matchAll(/^```ts\n\/\/ (\S+)\n(.*?)^```$/gms);
    const app = project(Object.fromEntries(Array.from(files, ([, name, code]) => [name, code])));
    const { code, output } = await app.cli([]);
    assert.equal(code, 0, output);
  });
}
