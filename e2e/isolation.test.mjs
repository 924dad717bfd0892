import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bystanders, bystanderVerdicts, forEachPool } from './support/each-pool.mjs';
import { project } from './support/project.mjs';

const VANDAL = `
  const fs = require('node:fs');
  test('vandal', () => {
    expect([process.cwd(), process.env.VANDAL, [].vandal]).toEqual([__dirname, undefined, undefined]);
    expect(fs.readFileSync(__filename, 'utf8')).toContain('vandal');
    expect(require('node:path').join('a', 'b')).toHaveLength(3);
    expect(Date.now()).toBeGreaterThan(0);
    expect({ still: 'printed' }).toMatchInlineSnapshot(\`
      {
        "still": "printed",
      }
    \`);
    process.stdout.write('heard\\n');

    process.chdir('..');
    process.env.VANDAL = Array.prototype.vandal = 'yes';
    const broken = () => { throw new Error('vandalised'); };
    for (const name of Object.keys(fs)) if (name.endsWith('Sync')) fs[name] = broken;
    require('node:path').join = broken;
    process.stdout.write = process.stderr.write = broken;
    Array.prototype.map = Promise.prototype.then = JSON.stringify = broken;
    jest.useFakeTimers({ now: 0 });
  });
  test('after the vandal', () => expect(1).toBe(1));`;

const LEAKY = `
  const net = require('node:net');
  test('leaks', (done) => {
    setInterval(() => {}, 1000);
    const server = net.createServer().listen(0, '127.0.0.1', () => {
      net.connect(server.address().port, '127.0.0.1', done);
    });
  });`;

forEachPool('isolation', (workers) => {
  test('a file that wrecks its world harms neither the framework nor the next file', async () => {
    const files = Object.fromEntries([1, 2, 3].map((n) => [`v${n}.test.js`, VANDAL]));
    const { code, report, stdout, stderr } = await project(files).run([workers]);
    assert.equal(code, 0, stderr);
    assert.equal(report.numPassedTests, 6);
    assert.equal(stdout.match(/heard/g).length, 3);
  });

  test('open handles are named with their file, and the verdict stands', async () => {
    const app = project({ ...bystanders, 'leaky.test.js': LEAKY });
    const { code, verdicts, stderr } = await app.run([workers]);
    assert.equal(code, 0);
    assert.deepEqual(verdicts, { ...bystanderVerdicts, leaks: 'passed' });
    assert.match(stderr, /leaky.test.js: .*timer.*server.*socket/);

    const detailed = await app.run([workers, '--detectOpenHandles']);
    assert.equal(detailed.code, 0);
    assert.match(detailed.stderr, /leaky.test.js:4:5/);
    assert.match(detailed.stderr, /TCPSERVERWRAP.*leaky.test.js:5:/s);
  });
});

test('a run in band ends although a server is open', async () => {
  const { code, stderr } = await project({ 'leaky.test.js': LEAKY }).run(['-i']);
  assert.equal(code, 0);
  assert.match(stderr, /leaky.test.js: .*server/);
});

test('a finished file can be collected, unless it ties itself to a core module', async () => {
  const { files } = await project({
    'clean.test.js': `
      jest.useFakeTimers();
      test.each([1])('clean', async () => { jest.fn()(); await expect(Promise.resolve(1)).resolves.toBe(1); });`,
    'leak.test.js': `test('leak', () => { require('node:https').globalAgent.on('x', () => {}); });`,
  }).run(['--detectLeaks', '-w1']);
  assert.equal(files['clean.test.js'].status, 'passed');
  assert.match(files['leak.test.js'].message, /leaking memory/);
});

test('timers that end with their file get one line, and a worker that is held open is replaced', async () => {
  const file = (leave) => `test('t', () => {
    require('node:fs').appendFileSync('pids', process.pid + '\\n');
    ${leave};
  });`;
  const workersUsed = (app) => new Set(app.read('pids').trim().split('\n')).size;
  const twice = (leave) => project({ 'a.test.js': file(leave), 'b.test.js': file(leave) });

  const quiet = twice('setTimeout(() => {}, 1e6)');
  const { stderr } = await quiet.cli(['-w1']);
  assert.equal(stderr.match(/^.*(?:timer|open).*$/gim).length, 1, stderr);
  assert.equal(workersUsed(quiet), 1);
  assert.match((await quiet.cli(['-w1', '--detectOpenHandles'])).stderr, /a.test.js:3:5/);

  for (const [leave, name] of [
    [`require('node:net').createServer().listen(0, '127.0.0.1')`, 'server'],
    [`require('node:timers').setInterval(() => {}, 1e6)`, 'timer'],
  ]) {
    const leaky = twice(leave);
    assert.match((await leaky.cli(['-w1'])).stderr, new RegExp(`a.test.js: ${name}`));
    assert.equal(workersUsed(leaky), 2);
  }
});

test('openHandlesTimeout is how long the main process waits for what is still open', async () => {
  const app = project({
    'package.json': { jest: { globalTeardown: './teardown.js' } },
    'teardown.js': `module.exports = () => void setTimeout(console.log, +process.env.WAIT, 'late');`,
    'a.test.js': `test('t', () => {})`,
  });
  const run = (timeout, WAIT) => app.cli([`--openHandlesTimeout=${timeout}`], { env: { WAIT } });
  const [patient, hasty, silent] = await Promise.all([run(50_000, 1500), run(1, 1e6), run(0, 1e6)]);
  assert.deepEqual([patient.stdout, /still open/.test(patient.stderr)], ['late\n', false]);
  assert.match(hasty.stderr, /still open \(Timeout\)/);
  assert.deepEqual([silent.code, /still open/.test(silent.stderr)], [0, false]);
});

for (const [NODE_OPTIONS, type] of [
  ['--expose-gc', 'function'],
  ['', 'undefined'],
]) {
  test(`with "${NODE_OPTIONS}", gc stays ${type} after a worker has collected between files`, async () => {
    const body = `globalThis.ballast = new Array(3e6).fill(0.5);
      test(__filename, () => expect(typeof gc).toBe('${type}'));`;
    const files = Object.fromEntries([...'abcdef'].map((name) => [`${name}.test.js`, body]));
    const run = await project(files).cli(['-w1'], { env: { NODE_OPTIONS } });
    assert.equal(run.code, 0, run.output);
  });
}
