import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { bin, project, start } from './support/project.mjs';

const IN_TERMINAL =
  'import os, pty, sys; sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))';
const CLEAR_SCREEN = '\x1B[2J';
/** Long enough for a wrongly triggered run to have cleared the screen. */
const QUIET_MS = 300;
const skip = spawnSync('python3', ['-c', 'import pty']).status !== 0 && "needs Python's pty module";

/** Starts watch mode in a pseudo-terminal. */
function watchIn(t, app, ...flags) {
  const command = [
    process.execPath,
    bin,
    `--cacheDirectory=${app.cacheDirectory}`,
    '-w1',
    ...flags,
  ];
  const { child, done } = start('python3', ['-c', IN_TERMINAL, ...command], {
    cwd: app.dir,
    env: { TERM: 'xterm' },
  });
  t.after(() => child.kill());
  let output = '';
  let mark = 0;
  child.stdout.on('data', (text) => (output += text));
  const screen = () => stripVTControlCharacters(output.slice(mark).split(CLEAR_SCREEN).at(-1));

  /** Acts, by keys or by a function, and gives the screen once it shows something new that matches. */
  async function after(action, pattern) {
    mark = output.length;
    if (typeof action === 'string') child.stdin.write(action);
    else action();
    for (let waited = 0; !pattern.test(screen()); waited += 10) {
      assert.ok(waited < 20_000, `The screen never showed ${pattern}:\n${screen()}`);
      await sleep(10);
    }
    return screen();
  }
  const run = (action, pattern = /Tests:/) =>
    after(action, new RegExp(`${pattern.source}[^]*Watch Usage`));
  async function staysQuiet(action) {
    mark = output.length;
    action?.();
    await sleep(QUIET_MS);
    assert.ok(!output.includes(CLEAR_SCREEN, mark), `Another run began:\n${screen()}`);
  }
  const quit = async (key = 'q') => {
    child.stdin.write(key);
    assert.equal((await done).code, 0);
  };
  return { after, run, staysQuiet, quit };
}

const shop = () =>
  project({
    'price.js': 'module.exports = 1;',
    'price.test.js': "test('price', () => expect(require('./price')).toBe(1));",
    'cart.test.js': "test('adds', () => {}); test('removes', () => {});",
  });

describe('watch mode', { skip, concurrency: 2 }, () => {
  test('follows saves, new files, renames and deletions', async (t) => {
    const app = shop();
    const { run, quit } = watchIn(t, app, '--watchAll');
    assert.match(await run('', /3 passed/), /Press o to only run tests related to changed files/);

    const failed = await run(
      () => app.write({ 'price.js': 'module.exports = 2;' }),
      /1 failed, 2 passed/,
    );
    assert.match(failed, /FAIL +\S*price[^]*PASS +\S*cart/);
    await run(() => {
      app.write({ 'price.js~': 'module.exports = 1;' });
      fs.renameSync(app.path('price.js~'), app.path('price.js'));
    }, /Tests: +3 passed/);
    await run(() => app.write({ 'a/b/new.test.js': "test('new', () => {});" }), /4 passed/);
    await run(() => fs.renameSync(app.path('a'), app.path('c')), /PASS +c\/b\/new/);
    await run(() => app.write({ 'c/b/new.test.js': "test.todo('new');" }), /1 todo/);
    await run(() => fs.rmSync(app.path('cart.test.js')), /1 todo, 1 passed/);
    await quit();
  });

  test('runs only what changed, on the same worker', async (t) => {
    const app = shop().write({
      'pid.test.js': "test(`pid ${process.pid}`, () => void require('./pid'));",
      'pid.js': '',
    });
    const git = (...args) =>
      execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.com', ...args], {
        cwd: app.dir,
      });
    git('init', '-q');
    git('add', '.');
    git('commit', '-qm', 'Start');
    const { run, quit } = watchIn(t, app, '--watch');
    await run('', /No tests found related to files changed/);
    const [pid] = /pid \d+/.exec(await run(() => app.write({ 'pid.js': '1' }), /Tests: +1 passed/));
    await run(() => app.write({ 'pid.js': '2' }), new RegExp(pid));
    await run('a', /Tests: +4 passed/);
    await run('o', /Tests: +1 passed/);
    await quit('\x03');
  });

  test('filters by key', async (t) => {
    const app = shop().write({ 'price.js': 'module.exports = 2;' });
    const { after, run, quit } = watchIn(t, app, '--watchAll');
    await run('');
    await run('f', /Tests: +1 failed, 1 total/);
    await run('f', /3 total/);
    await after('pcarx\x7F', /pattern › car$/);
    await run('\r', /Tests: +2 passed/);
    await after('t(\r', /Invalid regular expression/);
    await run('\x15adds\r', /1 skipped, 1 passed/);
    await after('w', /Active Filters: filename \/car\/, test name \/adds\//);
    await after('p', /Pattern Mode Usage/);
    await after('\x1B', /Press c to clear filters/);
    await run('c', /3 total/);
    await quit();
  });

  test('updates snapshots, one by one or all, and not again', async (t) => {
    const app = project({
      'value.js': 'module.exports = 1;',
      'a.test.js': `
        test('file', () => expect(require('./value')).toMatchSnapshot());
        test('inline', () => expect(require('./value')).toMatchInlineSnapshot());`,
    });
    const { after, run, staysQuiet, quit } = watchIn(t, app, '--watchAll');
    await run('', /2 written/);
    await staysQuiet();
    await run(() => app.write({ 'value.js': 'module.exports = 2;' }), /2 failed/);
    await after('w', /Press u to update failing snapshots/);
    await after('i', /2 snapshots remaining/);
    await after('s', /1 snapshot remaining, 1 snapshot skipped/);
    await after('u', /2 snapshots reviewed, 1 snapshot updated, 1 snapshot skipped/);
    await run('\r', /Tests: +1 failed, 1 passed/);
    await run('u', /1 updated/);
    await run(() => app.write({ 'value.js': 'module.exports = 3;' }), /2 failed/);
    await quit();
  });

  test('restarts a run when a file changes, and stops one on Enter', async (t) => {
    const slow = "test('slow', () => new Promise(() => console.log('waiting')), 60_000);";
    const app = project({ 'a.test.js': slow });
    const { after, run, quit } = watchIn(t, app, '--watchAll');
    await after('', /waiting/);
    await run(() => app.write({ 'a.test.js': "test('quick', () => {});" }), /1 passed/);
    await after(() => app.write({ 'a.test.js': slow }), /waiting/);
    await after('\r', /Watch Usage/);
    await quit();
  });

  test('reloads the config and what it imports, and outlives a broken one', async (t) => {
    const app = shop().write({
      'jest.config.js': "module.exports = require('./base');",
      'base.js': 'module.exports = {};',
    });
    const { run, quit } = watchIn(t, app, '--watchAll');
    await run('', /3 passed/);
    await run(() => app.write({ 'base.js': 'module.exports = { roots: 1 };' }), /"roots" must be/);
    await run(
      () => app.write({ 'base.js': "module.exports = { testRegex: 'cart' };" }),
      /Tests: +2 passed/,
    );
    await quit();
  });

  test('is not triggered by its own output, yet never runs stale code', async (t) => {
    const app = shop().write({
      'package.json': {
        jest: { reporters: ['default', './reporter.js'], watchPathIgnorePatterns: ['price.js'] },
      },
      'reporter.js': `module.exports = class {
        onRunComplete() { require('fs').writeFileSync('report.json', String(Date.now())); }
      };`,
    });
    const { run, staysQuiet, quit } = watchIn(
      t,
      app,
      '--watchAll',
      '--coverage',
      '--json',
      '--outputFile=out.json',
    );
    await run('', /3 passed/);
    await staysQuiet(() => app.write({ 'price.js': 'module.exports = 2;', 'notes.md': '' }));
    assert.ok(
      ['report.json', 'out.json', 'coverage/coverage-final.json'].every((name) => app.has(name)),
    );
    await run('\r', /1 failed/);
    await quit();
  });

  test("takes plugins on Jest's API", async (t) => {
    const app = shop().write({
      'package.json': { jest: { watchPlugins: [['./plugin.mjs', { key: 's' }]] } },
      'plugin.mjs': `export default class {
        constructor({ config, stdout }) { Object.assign(this, config, { stdout }); }
        apply(hooks) {
          hooks.onFileChange(({ projects }) => (this.count = projects[0].testPaths.length));
          hooks.onTestRunComplete((result) => (this.passed = result.numPassedTests));
          hooks.shouldRunTestSuite(async ({ testPath }) => !testPath.endsWith('price.test.js'));
        }
        getUsageInfo() { return { key: this.key, prompt: 'search' }; }
        onKey(key) { this.answer(key); }
        async run(_config, updateConfigAndRun) {
          this.stdout.write(\`\${this.count} files, \${this.passed} passed\`);
          updateConfigAndRun({ testNamePattern: await new Promise((it) => (this.answer = it)) });
        }
      }`,
    });
    const { after, run, quit } = watchIn(t, app, '--watchAll');
    assert.match(await run('', /Tests: +2 passed/), /Press s to search/);
    await after('s', /2 files, 2 passed/);
    await run('v', /1 skipped, 1 passed/);
    await quit();
  });
});
