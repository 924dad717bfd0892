import { project } from './support/project';

const SNAP = '__snapshots__/a.test.js.snap';
const snapshotFile = (...keys: string[]) =>
  '// Jest Snapshot v1, https://jestjs.io/docs/snapshot-testing\n' +
  keys.map((key) => `\nexports[\`${key} 1\`] = \`1\`;\n`).join('');

test('-u removes only the snapshots that a passing test did not ask for', async () => {
  const app = project({
    [SNAP]: snapshotFile('failing', 'fails', 'passes', 'skipped'),
    'a.test.js': `
      test('passes', () => {});
      test('fails', () => { throw new Error(); });
      test.failing('failing', () => { throw new Error(); });
      test.skip('skipped', () => {});`,
  });
  await app.run(['-u']);
  expect(app.read(SNAP)).toBe(snapshotFile('failing', 'fails', 'skipped'));
});

test('a file with an error of its own loses no snapshot', async () => {
  const app = project({
    [SNAP]: snapshotFile('gone'),
    'a.test.js': `test('passes', () => {}); afterAll(() => { throw new Error(); });`,
  });
  await app.run(['-u']);
  expect(app.read(SNAP)).toBe(snapshotFile('gone'));
});

test.each(['', ', { entireDescribe: true }'])(
  'retryTimes(1%s) keeps the snapshots of the last attempt alone',
  async (options) => {
    const app = project({
      'a.test.js': `
        let attempts = 0;
        jest.retryTimes(1${options});
        describe('a', () => test('b', () => { expect(attempts++).toMatchSnapshot(); expect(attempts).toBe(2); }));`,
    });
    expect((await app.run()).outcome.snapshot).toMatchObject({ added: 1 });
    expect(app.read(SNAP)).toBe(snapshotFile('a b'));
  },
);

describe('an inline snapshot', () => {
  const TWO = `test('t', () => {
  expect(1).toMatchInlineSnapshot();
  expect(2).toMatchInlineSnapshot();
});
`;

  test('is not written into a file that changed before its matcher ran', async () => {
    const edit = `require('fs').writeFileSync(__filename, '\\n' + require('fs').readFileSync(__filename));`;
    const app = project({ 'a.test.js': `${edit}\n${TWO}` });
    expect((await app.run()).error).toMatch(/has changed since it was loaded/);
    expect(app.read('a.test.js')).toBe(`\n${edit}\n${TWO}`);
  });

  test.each([
    ['moves lines', `'\\n' + text`, TWO.replace('expect(2)', 'if (0) expect(2)'), false],
    ['keeps them', `text.replace("'t'", "'u'")`, TWO, true],
  ])('under a transformer that %s and gives no map', async (_, code, source, isWritten) => {
    const aligned = source.replace('  expect(1)', isWritten ? '$&' : '         expect(1)');
    const app = project(
      { 'a.test.js': aligned, 'change.js': `exports.process = (text) => ({ code: ${code} });` },
      { transform: { 'test\\.js$': './change.js' } },
    );
    const { error } = await app.run();
    expect(error ?? 'none').toMatch(isWritten ? 'none' : 'no source map');
    expect(app.read('a.test.js') !== aligned).toBe(isWritten);
  });
});

test('a file that fails to load loses no snapshot', async () => {
  const app = project({ [SNAP]: snapshotFile('kept 1'), 'a.test.js': 'throw new Error();' });
  await app.run(['-u']);
  expect(app.read(SNAP)).toBe(snapshotFile('kept 1'));
});
