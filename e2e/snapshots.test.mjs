import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { project } from './support/project.mjs';

const HEADER = '// Jest Snapshot v1, https://jestjs.io/docs/snapshot-testing\n';
const SNAP = '__snapshots__/a.test.js.snap';

const entry = (key, value) => `\nexports[\`${key}\`] = \`${value}\`;\n`;

function assertCounts({ report, output }, expected) {
  const counts = Object.keys(expected).map((name) => [name, report.snapshot[name]]);
  assert.deepEqual(Object.fromEntries(counts), expected, output);
}

test('snapshots are refused in CI, then written, compared and updated', async () => {
  const source = (name) => `
    test('user', async () => {
      expect({ id: Math.random(), name: '${name}' }).toMatchSnapshot({ id: expect.any(Number) });
      await expect(Promise.reject(new Error('no'))).rejects.toThrowErrorMatchingSnapshot('denied');
    });`;
  const saved = (name) =>
    HEADER +
    entry('user 1', `\n{\n  "id": Any<Number>,\n  "name": "${name}",\n}\n`) +
    entry('user: denied 1', '"no"');
  const app = project({ 'a.test.js': source('Ada') });

  const refused = await app.run(['--ci']);
  assert.equal(refused.code, 1);
  assert.match(refused.output, /New snapshot was not written/);
  assert.equal(app.has(SNAP), false);

  assertCounts(await app.run(), { added: 2 });
  assert.equal(app.read(SNAP), saved('Ada'));

  const changed = await app.write({ 'a.test.js': source('Bo') }).run();
  assert.equal(changed.code, 1);
  assert.match(changed.output, /- {3}"name": "Ada",\n\s+\+ {3}"name": "Bo",/);
  assertCounts(changed, { matched: 1, unmatched: 1 });

  assertCounts(await app.run(['-u']), { matched: 1, updated: 1 });
  assert.equal(app.read(SNAP), saved('Bo'));
});

for (const workers of ['-w1', '-w2']) {
  test(`-u removes what is obsolete, and nothing of a test that did not run (${workers})`, async () => {
    const kept = HEADER + entry('kept 1', '1') + entry('kept: hint 1', '2');
    const conflict = `${HEADER}${entry('kept 1', '\n<<<<<<< HEAD\n1\n=======\n2\n>>>>>>> topic\n')}`;
    const check = `() => { expect(1).toMatchSnapshot(); expect(2).toMatchSnapshot('hint'); }`;
    const app = project({
      'a.test.js': `test.skip('kept', ${check}); test('other', () => {});`,
      [SNAP]: kept + entry('gone 1', '0'),
      'crashes.test.js': `test('dies', () => process.kill(process.pid, 'SIGKILL')); test('kept', ${check});`,
      'throws.test.js': `throw new Error('while loading');`,
      'fails.test.js': `test('kept', () => { throw new Error('early'); });`,
      'merged.test.js': `test('kept', ${check});`,
      '__snapshots__/crashes.test.js.snap': kept,
      '__snapshots__/throws.test.js.snap': kept,
      '__snapshots__/fails.test.js.snap': kept,
      '__snapshots__/merged.test.js.snap': conflict,
      '__snapshots__/deleted.test.js.snap': kept,
    });
    const { code, files } = await app.run(['-u', workers]);
    assert.equal(code, 1);
    for (const name of ['a', 'crashes', 'throws', 'fails']) {
      assert.equal(app.read(`__snapshots__/${name}.test.js.snap`), kept, name);
    }
    assert.equal(app.has('__snapshots__/deleted.test.js.snap'), false);
    assert.equal(app.read('__snapshots__/merged.test.js.snap'), conflict);
    assert.match(files['merged.test.js'].message, /merged\.test\.js\.snap:4:1[^]*merge conflict/);
  });
}

test('a name filter keeps the snapshots of the tests that it leaves out', async () => {
  const app = project({
    'a.test.js': `test.each(['one', 'two'])('%s', (name) => expect(name).toMatchSnapshot());`,
    [SNAP]: HEADER + entry('one 1', '0') + entry('two 1', '0'),
  });
  assertCounts(await app.run(['-u', '-t', 'one']), { updated: 1, unchecked: 0 });
  assert.equal(app.read(SNAP), HEADER + entry('one 1', '"one"') + entry('two 1', '0'));
});

test('retried, concurrent and failing tests each get their own snapshots', async () => {
  const app = project({
    'a.test.js': `
      jest.retryTimes(1);
      let tries = 0;
      test('retried', () => { expect(++tries).toMatchSnapshot(); expect(tries).toBe(2); });
      test.concurrent.each([20, 0])('after %d', async (delay) => {
        await new Promise((resolve) => setTimeout(resolve, delay));
        expect(delay).toMatchSnapshot();
      });
      test.failing('failing', () => expect(1).toMatchSnapshot());`,
    [SNAP]: HEADER + entry('failing 1', '0'),
  });
  const { code, output } = await app.run(['-u']);
  assert.equal(code, 0, output);
  const entries = { 'after 0': 0, 'after 20': 20, failing: 0, retried: 2 };
  const expected = Object.entries(entries).map(([name, value]) => entry(`${name} 1`, value));
  assert.equal(app.read(SNAP), HEADER + expected.join(''));
});

test('serializers, snapshotFormat, snapshotResolver and the old header are honoured', async () => {
  const app = project({
    'jest.config.json': {
      snapshotFormat: { printBasicPrototype: true },
      snapshotResolver: './resolver.js',
      snapshotSerializers: ['./money.js'],
    },
    'resolver.js': `module.exports = {
      resolveSnapshotPath: (path, extension) => path + extension,
      resolveTestPath: (path, extension) => path.slice(0, -extension.length),
      testPathForConsistencyCheck: 'a.test.js',
    };`,
    'money.js': `module.exports = { test: (value) => value?.cents, serialize: ({ cents }) => cents + '¢' };`,
    'a.test.js': `
      expect.addSnapshotSerializer({ test: (value) => value === 1, serialize: () => 'one' });
      test('a', () => expect([{ cents: 5 }, 1]).toMatchSnapshot());`,
    'a.test.js.snap': `// Jest Snapshot v1, https://goo.gl/fbAQLP\n${entry('a 1', '\nArray [\n  5¢,\n  one,\n]\n')}`,
    'b.test.js': `test('b', () => expect(1).toMatchInlineSnapshot('1'));`,
  });
  assertCounts(await app.run(['--ci', '-w1']), { matched: 2, unmatched: 0 });
});

test('inline snapshots go into TypeScript, which keeps its encoding and line ends', async () => {
  const source = (...snapshots) =>
    Buffer.from(
      `\uFEFFimport { toMatchInlineSnapshot } from '@quipt/snapshot';
interface Unused { é: string }
expect.extend({
  async toHaveSize(list: unknown[], ...rest: []) {
    await null;
    return toMatchInlineSnapshot.call(this, list.length, ...rest);
  },
});
test('inline', async () => {
  expect(['é'] as string[]).toMatchInlineSnapshot(${snapshots[0]});
  await expect(Promise.resolve(1))
    .resolves.toMatchInlineSnapshot(${snapshots[1]});
  await expect(Promise.reject(new Error('no'))).rejects.toThrowErrorMatchingInlineSnapshot(${snapshots[2]});
  await expect([1, 2]).toHaveSize(${snapshots[3]});
});
`.replaceAll('\n', '\r\n'),
      'utf16le',
    );
  const name = '(shop)/a.test.ts';
  const app = project({ [name]: source('', '"old"', '', '') });
  assertCounts(await app.run(['-u']), { added: 3, updated: 1 });
  const written = source('`\n    [\n      "é",\n    ]\n  `', '`1`', '`"no"`', '`2`');
  assert.equal(readFileSync(app.path(name), 'utf16le'), written.toString('utf16le'));
  assertCounts(await app.run(['--ci']), { matched: 4 });
});

test("inline snapshots go through the project's Prettier", async () => {
  const app = project({
    '.prettierrc': { tabWidth: 4, semi: false },
    'a.test.js': `test('a', () => { expect([1]).toMatchInlineSnapshot(); });`,
  }).link('prettier');
  assertCounts(await app.run(), { added: 1 });
  assert.equal(
    app.read('a.test.js'),
    'test("a", () => {\n    expect([1]).toMatchInlineSnapshot(`\n        [\n          1,\n        ]\n    `)\n})\n',
  );
});
