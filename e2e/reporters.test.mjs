import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { describe, test } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { bin, project, start } from './support/project.mjs';

const IN_TERMINAL = 'import pty, sys; pty.spawn(sys.argv[1:])';
const noPty =
  spawnSync('python3', ['-c', 'import pty']).status !== 0 && "needs Python's pty module";

const files = {
  'src/fail.test.ts': [
    'type Unused = number;',
    "describe('sum', () => {",
    "  test('adds', () => {",
    '    expect(1 + 2).toBe(4);',
    '  });',
    '});',
  ].join('\n'),
  'src/pass.test.js': "test('logs', () => console.log('hello'));",
};
const withReporters = (reporters, more) =>
  project({ ...files, 'package.json': { jest: { reporters } }, ...more });
const withoutTimes = (text) => text.replace(/ \([\d.]+ m?s\)|(?<=^Time:).*/gm, '');

describe('reporters', { concurrency: 2 }, () => {
  test("the default output has Jest's layout, on stderr", async () => {
    const { stdout, stderr } = await project(files).cli(['-w1']);
    assert.equal(stdout, '');
    assert.equal(
      withoutTimes(stderr).replace(/at .*\((src.*)\)/g, 'at $1'),
      `FAIL src/fail.test.ts
  ● sum › adds

    expect(received).toBe(expected) // Object.is equality

    Expected: 4
    Received: 3

      2 | describe('sum', () => {
      3 |   test('adds', () => {
    > 4 |     expect(1 + 2).toBe(4);
        |                   ^
      5 |   });
      6 | });

      at src/fail.test.ts:4:19

PASS src/pass.test.js
  ● Console

    console.log
      hello

      at src/pass.test.js:1:28


Test Suites: 1 failed, 1 passed, 2 total
Tests:       1 failed, 1 passed, 2 total
Snapshots:   0 total
Time:
Ran all test suites.
`,
    );
  });

  test('one file lists its tests, and logs on stdout', async () => {
    const { stdout, stderr } = await project(files).cli(['pass']);
    assert.match(stdout, /^ {2}console\.log\n {4}hello\n/);
    assert.match(withoutTimes(stderr), /^PASS src\/pass\.test\.js\n {2}✓ logs\n\nTest Suites/);
  });

  test('FORCE_COLOR colours piped output, the diff and the code too', async () => {
    const { stderr } = await project(files).cli(['fail'], { env: { FORCE_COLOR: '1' } });
    for (const part of ['\x1B[31m FAIL ', 'Expected: \x1B[32m4', "\x1B[32m'adds'"]) {
      assert.ok(stderr.includes(part), stderr);
    }
  });

  test('a terminal gets live progress, and no colour under NO_COLOR', { skip: noPty }, async () => {
    const app = project({
      ...files,
      'src/slow.test.js':
        "/** @real-time */ test('waits', () => new Promise((done) => setTimeout(done, 400)));",
    });
    const command = [process.execPath, bin, '-w1', `--cacheDirectory=${app.cacheDirectory}`];
    const options = { cwd: app.dir, env: { TERM: 'xterm', NO_COLOR: '1' } };
    const { stdout } = await start('python3', ['-c', IN_TERMINAL, ...command], options).done;
    assert.match(stdout, /RUNS src\/slow\.test\.js/);
    assert.doesNotMatch(stdout.replaceAll('\x1B', 'ESC'), /ESC\[[\d;]*m/);

    const screen = [];
    for (const piece of stdout.replaceAll('\x1B[1A', '\0').split(/(\0|\n)/)) {
      if (piece === '\0') screen.pop();
      else if (piece.endsWith('\r') && !piece.endsWith('[K\r')) {
        screen.push(stripVTControlCharacters(piece).trim());
      }
    }
    const left = screen.filter((line) => /^(RUNS|PASS|FAIL|Tests:)/.test(line));
    assert.deepEqual(left.map((line) => line.slice(0, 4)).sort(), ['FAIL', 'PASS', 'PASS', 'Test']);
  });

  test('github-actions annotates, and junit writes its file', async () => {
    const app = withReporters(['github-actions', ['junit', { outputFile: '<rootDir>/out/j.xml' }]]);
    const { stderr, code } = await app.cli([], { env: { GITHUB_ACTIONS: 'true' } });
    assert.equal(code, 1);
    assert.match(stderr, /^::error file=.*fail\.test\.ts,line=4,title=sum › adds::expect\(/m);
    assert.match(app.read('out/j.xml'), /<testsuites name="quipt tests" tests="2" failures="1"/);
  });

  const extending = `const { DefaultReporter, SummaryReporter, utils } = require('@jest/reporters');
    module.exports = class extends DefaultReporter {
      printTestFileHeader(path, config, result) {
        this.log('>> ' + utils.getResultHeader(result, this._globalConfig, config));
      }
      onRunComplete(contexts, run) {
        super.onRunComplete();
        new SummaryReporter(this._globalConfig).onRunComplete(contexts, run);
      }
    };`;

  for (const installed of [['@jest/reporters'], []]) {
    const where = installed.length > 0 ? 'installed' : 'gone';
    test(`a reporter that extends Jest's works with Jest ${where}`, async () => {
      const app = withReporters(['./custom.js'], { 'custom.js': extending }).link(...installed);
      const { stderr } = await app.cli(['src']);
      assert.match(stderr, />> FAIL src\/fail\.test\.ts.*\n {2}● sum › adds/);
      assert.match(stderr, /1 failed, 1 passed, 2 total[^]*Ran all test suites matching src\./);
    });
  }
});
