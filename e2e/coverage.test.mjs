import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { project } from './support/project.mjs';

const sources = {
  'src/sign.ts': `export function sign(n: number): string {
  if (n < 0) {
    return 'minus';
  }
  if (n > 0) {
    return 'plus';
  }
  return 'zero';
}
export function unused(): void {
  sign(0);
}
`,
  'src/never.js': 'export const never = () => 1;\n',
  'src/minus.test.ts': `import { sign } from './sign'; test('minus', () => void sign(-1));`,
  'src/plus.test.ts': `import { sign } from './sign'; test('plus', () => void sign(1));`,
};

const covered = (config, files = sources) =>
  project({
    ...files,
    'package.json': {
      jest: { collectCoverage: true, coverageReporters: ['json', 'json-summary'], ...config },
    },
  });

/** For each file: covered and total statements, branches and functions. */
function countsIn(app) {
  const files = Object.entries(JSON.parse(app.read('coverage/coverage-summary.json'))).filter(
    ([path]) => path !== 'total',
  );
  const counts = (summary) =>
    [summary.statements, summary.branches, summary.functions]
      .map(({ covered, total }) => `${covered}/${total}`)
      .join(' ');
  return Object.fromEntries(
    files.map(([path, summary]) => [path.slice(app.dir.length + 1), counts(summary)]),
  );
}

const dataOf = (app, name) => JSON.parse(app.read('coverage/coverage-final.json'))[app.path(name)];

describe('coverage', { concurrency: 2 }, () => {
  test('adds up workers, and counts files that nothing loads', async () => {
    const app = covered({ collectCoverageFrom: ['src/**'], testRegex: '\\.test\\.ts$' });
    for (const cache of ['cold', 'warm']) {
      assert.equal((await app.cli(['-w2'])).code, 0, cache);
      assert.deepEqual(countsIn(app), {
        'src/never.js': '0/2 0/0 0/1',
        'src/sign.ts': '4/6 3/4 1/2',
      });
    }
  });

  test("V8's counts hold over the files of one worker, without generated code", async () => {
    const app = covered({ collectCoverageFrom: ['src/**'], coverageProvider: 'v8' });
    assert.equal((await app.cli(['-w1'])).code, 0);
    const { fnMap, f, s } = dataOf(app, 'src/sign.ts');
    assert.deepEqual(
      Object.entries(fnMap).map(([key, { name }]) => [name, f[key]]),
      [
        ['sign', 2],
        ['unused', 0],
      ],
    );
    assert.deepEqual([s[2], s[5], s[7], s[10]], [1, 1, 0, 0]);
    assert.equal(countsIn(app)['src/never.js'], '0/1 0/1 0/1');
  });

  test("V8 counts a module's body as a branch only where Jest does", async () => {
    const source = 'module.exports = process.env.ABSENT ? 1 : 2;\n';
    const app = covered(
      { coverageProvider: 'v8', transformIgnorePatterns: ['raw'] },
      {
        'raw.js': source,
        'compiled.js': source,
        'a.test.js': `test('loads', () => expect(require('./raw')).toBe(require('./compiled')));`,
      },
    );
    assert.equal((await app.cli([])).code, 0);
    assert.deepEqual(Object.values(dataOf(app, 'raw.js').b), [[1], [0]]);
    assert.deepEqual(Object.values(dataOf(app, 'compiled.js').b), [[0]]);
  });

  test('a missed threshold fails the run', async () => {
    const coverageThreshold = { global: { branches: 80 }, './src/n*.js': { statements: -1 } };
    const config = { collectCoverageFrom: ['src/**'], coverageReporters: ['text', 'lcov'] };
    const app = covered({ ...config, coverageThreshold });
    const { code, stdout, stderr } = await app.cli([]);
    assert.equal(code, 1);
    assert.match(stdout, /sign\.ts +\| +66\.66 \| +75 \| +50 \| +66\.66 \| 8-11/);
    assert.match(stderr, /Coverage for branches \(75%\) does not meet "global" threshold \(80%\)/);
    assert.match(
      stderr,
      /Uncovered count for statements \(2\) exceeds .*never\.js threshold \(1\)/,
    );
    assert.ok(app.has('coverage/lcov.info') && app.has('coverage/lcov-report/sign.ts.html'));
  });

  test('projects share a file, through any transformer, with ignore comments', async () => {
    const transform = { '\\.js$': '<rootDir>/same.js' };
    const app = covered(
      {
        projects: [
          {
            displayName: 'one',
            testMatch: ['**/one.test.js'],
            coveragePathIgnorePatterns: ['vendor'],
          },
          { displayName: 'two', testMatch: ['**/two.test.js'], transform },
        ],
      },
      {
        'same.js': 'exports.process = (code) => ({ code });',
        'vendor.js': 'exports.vendor = 1;',
        'pick.js': `exports.pick = (x) => (x ? 1 : 2);\n/* istanbul ignore next */\nexports.no = () => 3;`,
        'one.test.js': `test('one', () => void require('./pick').pick(require('./vendor')));`,
        'two.test.js': `test('two', () => void require('./pick').pick(false));`,
      },
    );
    assert.equal((await app.cli([])).code, 0);
    assert.deepEqual(countsIn(app), { 'pick.js': '2/2 2/2 1/1' });
  });

  test("custom reporters and --json get Istanbul's data", async () => {
    const app = covered(
      { reporters: ['./peek.js'] },
      {
        ...sources,
        'peek.js': `module.exports = class {
          onTestResult(_, { coverage }) { console.log(JSON.stringify(Object.values(coverage)[0].f)); }
        };`,
      },
    );
    const { stdout, report } = await app.run(['plus']);
    assert.match(stdout, /{"0":1,"1":0}/);
    assert.deepEqual(report.coverageMap[app.path('src/sign.ts')].f, { 0: 1, 1: 0 });
  });
});
