import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { forEachPool } from './support/each-pool.mjs';
import { project } from './support/project.mjs';

const crlf = (text) => text.replaceAll('\n', '\r\n');
const FORMS = {
  bom: (text) => Buffer.from(`\uFEFF${text}`),
  crlf: (text) => Buffer.from(crlf(text)),
  utf16le: (text) => Buffer.from(`\uFEFF${crlf(text)}`, 'utf16le'),
  utf16be: (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
};

const SETTINGS = `{ "globals": { "WORD": "é" }, "setupFiles": ["./setup.js"] }`;
const CONFIGS = {
  bom: { 'jest.config.json': SETTINGS },
  crlf: { 'jest.config.ts': `#!/usr/bin/env node\nexport default ${SETTINGS} as object;` },
  utf16le: { 'jest.config.js': `#!/usr/bin/env node\nmodule.exports = ${SETTINGS};` },
  utf16be: { 'package.json': `{\n"jest": ${SETTINGS}\n}` },
};

const snapshots = (last) => `// Jest Snapshot v1, https://jestjs.io/docs/snapshot-testing

exports[\`kept é 1\`] = \`
"one
é"
\`;

exports[\`updated 1\`] = \`${last}\`;
`;

const FILES = {
  'package.json': '{\n"imports": { "#own": "./plain.cjs" }\n}',
  'tsconfig.json': '{\n// A comment\n"extends": "./base.json",\n}',
  'base.json': '{\n"compilerOptions": { "paths": { "@/*": ["./*"], }, /* é */ },\n}',
  'setup.js': `#!/usr/bin/env node\nglobalThis.ready = 'é';`,
  'data.json': '{\n"word": "é"\n}',
  'plain.cjs': '#!/usr/bin/env node\nexports.lines = `one\né`;',
  'module.mjs': `#!/usr/bin/env node\nexport default 'é';`,
  'node_modules/dep/package.json': '{\n"exports": "./main.js"\n}',
  'node_modules/dep/main.js': `module.exports = 'é';`,
  '__snapshots__/a.test.ts.snap': snapshots(1),
  'a.test.ts': `#!/usr/bin/env node
import { word } from './data.json';
import text from '@/module.mjs';
import dep from 'dep';
import { lines } from '#own';
test('reads', () => expect([word, text, dep, WORD, ready] as string[]).toEqual([...'ééééé']));
test('kept é', () => expect(lines).toMatchSnapshot());
test('updated', () => expect(2).toMatchSnapshot());
test('place', () => expect(new Error().stack).toContain('a.test.ts:9:28'));`,
  'b.test.js': `/**
 * @jest-environment-options {"customExportConditions": ["é"]}
 */
test('docblock', () => expect(require('conditional')).toBe(1));`,
  'node_modules/conditional/package.json': '{ "exports": { "é": "./main.js" } }',
  'node_modules/conditional/main.js': 'module.exports = 1;',
};

forEachPool('files as people save them', (workers) => {
  test('give the results of clean ones, and are rewritten in their own form', async () => {
    const all = Object.entries(FORMS).flatMap(([form, save]) =>
      Object.entries({ ...FILES, ...CONFIGS[form] }).map(([name, text]) => [
        `${form}/${name}`,
        save(
          name === 'package.json'
            ? text.replace('"jest"', '"imports": { "#own": "./plain.cjs" }, "jest"')
            : text,
        ),
      ]),
    );
    const app = project(Object.fromEntries(all));
    const { code, report, output } = await app.run([
      workers,
      '-u',
      '--projects',
      ...Object.keys(FORMS),
    ]);
    assert.equal(code, 0, output);
    assert.deepEqual([report.numPassedTests, report.snapshot.matched], [20, 4]);
    for (const [form, save] of Object.entries(FORMS)) {
      const written = fs.readFileSync(app.path(`${form}/__snapshots__/a.test.ts.snap`));
      assert.deepEqual(written, save(snapshots(2)), form);
    }
  });

  test('may have odd paths, beside symlink loops', async () => {
    const name = 'my app/(café)/[id]/a+b.test.ts';
    const app = project({
      [name]: `test('odd', () => expect(1).toMatchInlineSnapshot());`,
      'other.test.js': `test('other', () => {});`,
    });
    fs.symlinkSync(app.dir, app.path('my app/up'), 'junction');
    fs.symlinkSync(app.path('self'), app.path('self'), 'junction');
    assert.deepEqual((await app.run([workers, name])).verdicts, { odd: 'passed' });
    assert.match(app.read(name), /Snapshot\(`1`\)/);
  });
});
