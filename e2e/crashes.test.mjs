import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bystanders, bystanderVerdicts, forEachPool } from './support/each-pool.mjs';
import { project } from './support/project.mjs';

const dying = (name, body) =>
  `test('before ${name}', () => {}); test('${name}', () => { ${body} });`;

forEachPool('a worker that dies', (workers) => {
  test('fails the test that killed it, and keeps all other results', async () => {
    const { code, verdicts, tests } = await project({
      ...bystanders,
      'exit.test.js': dying('exit', 'try { process.exit(0); } catch {}'),
      'real-exit.test.js': dying('real exit', 'process.reallyExit(0);'),
      'kill.test.js': dying('kill', "process.kill(process.pid, 'SIGKILL');"),
      'term.test.js': dying('term', "process.kill(process.pid, 'SIGTERM'); for (;;);"),
      'abort.test.js': dying('abort', 'process.abort();'),
      'memory.test.js': dying(
        'memory',
        'const all = []; for (;;) all.push(new Array(1e5).fill(1));',
      ),
    }).run([workers], { env: { NODE_OPTIONS: '--max-old-space-size=96' } });

    const causes = {
      exit: /process.exit called with "0"/,
      'real exit': /exited with code 0 in "real exit"/,
      kill: /killed by SIGKILL in "kill"/,
      term: /killed by SIGTERM in "term"/,
      abort: /killed by SIGABRT in "abort"/,
      memory: /ran out of memory in "memory"/,
    };
    const expected = { ...bystanderVerdicts };
    for (const [name, cause] of Object.entries(causes)) {
      Object.assign(expected, { [`before ${name}`]: 'passed', [name]: 'failed' });
      assert.match(tests[name].failureMessages[0], cause);
    }
    assert.deepEqual(verdicts, expected);
    assert.equal(code, 1);
  });

  test('is replaced when it passes workerIdleMemoryLimit', async () => {
    const logsPid = `test('pid', () => require('fs').appendFileSync('pids', process.pid + '\\n'));`;
    const app = project({ 'a.test.js': logsPid, 'b.test.js': logsPid, 'c.test.js': logsPid });
    const { code } = await app.run([workers, '--workerIdleMemoryLimit=1KB']);
    assert.equal(code, 0);
    assert.equal(new Set(app.read('pids').trim().split('\n')).size, 3);
  });
});

test('an exit in band is no success', async () => {
  const app = project({ 'a.test.js': `test('exits', () => process.exit(0));` });
  assert.equal((await app.cli(['-i'])).code, 1);
});

test('a worker that cannot start fails each file with the cause', async () => {
  const app = project({
    'a.test.js': `test('a', () => {});`,
    'refuse.cjs': `if (process.env.JEST_WORKER_ID) { console.error('no workers'); process.exit(9); }`,
  });
  const { code, files } = await app.run([], { env: { NODE_OPTIONS: '--require ./refuse.cjs' } });
  assert.equal(code, 1);
  assert.match(files['a.test.js'].message, /exited with code 9.*no workers/s);
});

test('a worker that holds several quick files loses none of them when it dies', async () => {
  const names = Array.from({ length: 30 }, (_, index) => `f${index}`);
  const p = project(
    Object.fromEntries(
      names.map((name) => [
        `${name}.test.js`,
        `test('${name}', () => {
          if (process.env.DIES?.split(' ').includes('${name}')) process.kill(process.pid, 'SIGKILL');
        });`,
      ]),
    ),
  );
  // The first run tells the second that the files are quick.
  assert.equal((await p.run(['-w1'])).code, 0);
  const dying = ['f3', 'f14', 'f25'];
  const { verdicts } = await p.run(['-w1'], { env: { DIES: dying.join(' ') } });
  const expected = names.map((name) => [name, dying.includes(name) ? 'failed' : 'passed']);
  assert.deepEqual(verdicts, Object.fromEntries(expected));
});
