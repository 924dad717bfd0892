import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { forEachPool } from './support/each-pool.mjs';
import { project } from './support/project.mjs';

const stuckProject = () =>
  project({
    'package.json': { jest: { globalTeardown: './teardown.js' } },
    'teardown.js': `module.exports = () => console.log('torn down');`,
    'quick.test.js': `test('quick', () => {});\n//${' '.repeat(500)}`,
    'stuck.test.js': `test('stuck', () => {
      require('fs').writeFileSync('pid', String(process.pid));
      process.stdout.write('looping\\n');
      for (;;);
    });`,
  });

async function whenStuck(run) {
  await Promise.all([run.until(/looping/), run.until(/PASS/)]);
}

async function assertEnds(pid) {
  for (let attempt = 0; attempt < 100; attempt++) {
    try {
      process.kill(pid, 0);
    } catch {
      return;
    }
    await sleep(50);
  }
  process.kill(pid, 'SIGKILL');
  assert.fail('The worker outlived its host.');
}

forEachPool('interrupts', (workers) => {
  for (const [signal, exitCode, isGroup] of [
    ['SIGINT', 130, true],
    ['SIGTERM', 143, false],
  ]) {
    test(`${signal} stops the workers, tears down and prints what finished`, async () => {
      const app = stuckProject();
      const run = app.start([workers], { detached: true });
      await whenStuck(run);
      // A terminal sends Ctrl-C to the whole process group.
      process.kill(isGroup ? -run.child.pid : run.child.pid, signal);
      const { code, output } = await run.done;
      assert.equal(code, exitCode);
      assert.match(output, /1 passed.*torn down/s);
      assert.doesNotMatch(output, /FAIL/);
      await assertEnds(Number(app.read('pid')));
    });
  }

  test('a looping worker dies with a killed host', async () => {
    const app = stuckProject();
    const run = app.start([workers]);
    await whenStuck(run);
    run.child.kill('SIGKILL');
    await assertEnds(Number(app.read('pid')));
  });

  const many = { 'a.test.js': `test.each(Array(3000).fill(1))('row %#', () => {});` };

  test('a closed pipe is quiet', async () => {
    const run = project(many).start([workers, '--json']);
    run.child.stdout.destroy();
    const { code, stderr } = await run.done;
    assert.equal(code, 0);
    assert.doesNotMatch(stderr, /EPIPE/);
  });

  test('output reaches a slow reader whole, even with --forceExit', async () => {
    const run = project(many).start([workers, '--json', '--forceExit']);
    run.child.stdout.pause();
    await run.until(/Tests:/);
    await sleep(100);
    run.child.stdout.resume();
    assert.equal(JSON.parse((await run.done).stdout).numPassedTests, 3000);
  });
});
