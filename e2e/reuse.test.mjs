import assert from 'node:assert/strict';
import dgram from 'node:dgram';
import { once as event } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { project } from './support/project.mjs';

const library = {
  'sum.js': 'module.exports = (a, b) => (a ? a + b : b);',
  'sum.test.js': `describe('sum', () => {
    test('adds', () => expect(require('./sum')(1, 2)).toBe(3));
    test.skip('skipped', () => {});
    test.todo('planned');
    test.failing('known to fail', () => expect(1).toBe(2));
  });`,
  'other.test.js': `test('other', () => expect(require('fs').readFileSync(__dirname + '/data', 'utf8')).toBe('1'));`,
  data: '1',
};

const reusedIn = ({ files }) =>
  Object.keys(files)
    .filter((name) => files[name].reused)
    .sort();
const BOTH = ['other.test.js', 'sum.test.js'];

function recordFiles({ cacheDirectory }) {
  const folder = join(cacheDirectory, 'reuse');
  return fs.readdirSync(folder).map((name) => join(folder, name));
}

describe('--reuse', { concurrency: 2 }, () => {
  test('reports what it recorded, and --why names the input that changed', async () => {
    const app = project(library);
    const first = await app.run(['--why', 'sum.test.js']);
    assert.match(first.stderr, /sum.test.js ran because there is no record of an earlier run\./);
    const second = await app.run(['--reuse', '--why', 'sum.test.js']);
    assert.deepEqual([second.code, reusedIn(second), second.verdicts], [0, BOTH, first.verdicts]);
    assert.match(second.stderr, /sum.test.js was reused[^]*Reused: +2 test suites/);

    app.write({ 'sum.js': 'module.exports = () => 3;' });
    const third = await app.run(['--reuse', '--why', 'sum.test.js']);
    assert.deepEqual(reusedIn(third), ['other.test.js']);
    assert.match(third.stderr, /sum.test.js ran because the module sum.js changed\./);
    const slower = await app.run(['--why', 'sum.test.js', '--testTimeout=99999']);
    assert.match(slower.stderr, /ran because the option testTimeout changed\./);
    assert.deepEqual(reusedIn(await app.run(['--testTimeout=99999'])), []);

    const mistaken = await app.cli(['--why', 'sum.js']);
    assert.equal(mistaken.code, 1);
    assert.match(mistaken.stderr, /--why sum.js names none of the test files/);
  });

  for (const provider of ['babel', 'v8']) {
    test(`replays ${provider} coverage in another checkout`, async () => {
      const [here, there] = [project(library), project(library)];
      const flags = [
        '--reuse',
        '--coverage',
        `--coverageProvider=${provider}`,
        '--coverageReporters=json',
      ];
      await here.run(flags);
      fs.cpSync(here.cacheDirectory, there.cacheDirectory, { recursive: true });
      assert.deepEqual(reusedIn(await there.run(flags)), BOTH);
      const report = (app) => app.read('coverage/coverage-final.json').replaceAll(app.dir, '');
      assert.match(report(here), /sum\.js/);
      assert.equal(report(there), report(here));

      there.write({ data: '2' });
      assert.equal((await there.run(flags)).verdicts.other, 'failed');
    });
  }

  test('always runs a file whose doings it cannot follow', async () => {
    const once = (body) => `test('it', async () => { ${body} });`;
    const app = project({
      'plain.test.js': once(
        `jest.replaceProperty(process, 'argv', []); structuredClone(process.env);`,
      ),
      'fails.test.js': once('throw new Error()'),
      'retried.test.js': `jest.retryTimes(1); let n = 0; ${once('expect(n++).toBe(1)')}`,
      'writes.test.js': once(`await require('fs/promises').writeFile('out', '')`),
      'opens.test.js': once(`const fs = require('fs'); fs.closeSync(fs.openSync('log', 'a'))`),
      'times.test.js': once(`require('fs').statSync(__filename).mtimeMs`),
      'socket.test.js': once(`const server = require('http').createServer();
        await new Promise((done) => server.listen(0, '127.0.0.1', done));
        await new Promise((done) => server.close(done));`),
      'process.test.js': once(
        `await require('util').promisify(require('child_process').execFile)(process.execPath, ['-v'])`,
      ),
      'thread.test.js': once(
        `await new (require('worker_threads').Worker)('', { eval: true }).terminate()`,
      ),
      'addon.test.js': once(`expect(() => require('./empty.node')).toThrow()`),
      'empty.node': '',
      'races.test.js': once(
        `while (!require('fs').existsSync('out')) await new Promise((done) => setTimeout(done, 5));`,
      ),
    });
    await app.run(['--reuse', '-w2']);
    const second = await app.run(['--reuse', '-w2']);
    assert.deepEqual(reusedIn(second), ['plain.test.js']);
    assert.equal(second.report.numFailedTestSuites, 1, second.output);
  });

  test('always runs a file that uses a pooled connection, or UDP', async (t) => {
    let connections = 0;
    const server = http.createServer({ keepAliveTimeout: 600_000 }, (_, reply) => reply.end());
    server.on('connection', () => connections++).listen(0, '127.0.0.1');
    const listener = dgram.createSocket('udp4').bind(0, '127.0.0.1');
    t.after(() => [server.close(), server.closeAllConnections(), listener.close()]);
    await Promise.all([event(server, 'listening'), event(listener, 'listening')]);

    const url = `'http://127.0.0.1:${server.address().port}/'`;
    const requests = (request) => `test('asks', async () => {
      ${request};
      await new Promise((done) => setImmediate(() => setImmediate(done)));
    });`;
    const gets = requests(`require('http').globalAgent.options.timeout = 0;
      await new Promise((done) => require('http').get(${url}, (reply) => reply.resume().on('end', done)))`);
    const fetches = requests(`await (await fetch(${url})).text()`);
    const app = project({
      'first-fetch.test.js': fetches,
      'first-get.test.js': gets,
      'second-fetch.test.js': fetches,
      'second-get.test.js': gets,
      'plain.test.js': `test('plain', () => {});`,
      'udp.test.js': `test('sends', async () => {
        const socket = require('dgram').createSocket('udp4');
        await new Promise((done) => socket.send('hello', ${listener.address().port}, '127.0.0.1', done));
        await new Promise((done) => socket.close(done));
      });`,
    });
    const first = await app.run(['--reuse', '-w1']);
    assert.deepEqual([first.code, connections], [0, 2], first.output);
    assert.deepEqual(reusedIn(await app.run(['--reuse', '-w1'])), ['plain.test.js']);
  });

  test('does not vouch for a folder that was swapped in after a test had read it', async () => {
    const app = project({
      'dist/data': 'good',
      'next/data': 'broken',
      'a.test.js': `test('reads', () => expect(require('fs').readFileSync('dist/data', 'utf8')).toBe('good'));`,
      'swap.js': `const { existsSync, renameSync } = require('fs');
        module.exports = class {
          onTestResult() {
            if (existsSync('old')) return;
            renameSync('dist', 'old');
            renameSync('next', 'dist');
          }
        };`,
      'z.test.js': `test('waits', async () => {
        while (!require('fs').existsSync('old')) await new Promise((done) => setTimeout(done, 5));
      });`,
    });
    assert.equal((await app.run(['--reuse', '-w2', '--reporters=./swap.js'])).code, 0);
    assert.equal((await app.run(['--reuse'])).verdicts.reads, 'failed');
  });

  test('neither records nor reuses a filtered file', async () => {
    const app = project({
      'a.test.js': `test('good', () => {});\ntest('bad', () => { throw 1; });`,
    });
    assert.equal((await app.run(['--reuse', '-t', 'good'])).code, 0);
    assert.equal((await app.run(['--reuse', 'a.test.js:1'])).code, 0);
    assert.equal((await app.run(['--reuse'])).verdicts.bad, 'failed');
  });

  test('stores no value of a variable, and takes damaged records for none', async () => {
    const app = project({ 'a.test.js': `test('logs', () => console.log(process.env.TOKEN));` });
    const run = () => app.run(['--reuse', '--runInBand'], { env: { TOKEN: 'swordfish' } });
    await run();
    assert.deepEqual(reusedIn(await run()), ['a.test.js']);
    const [path] = recordFiles(app);
    const text = fs.readFileSync(path, 'utf8');
    assert.match(text, /TOKEN/);
    assert.doesNotMatch(text, /swordfish/);

    fs.writeFileSync(path, text.replace('logs', 'lags'));
    const after = await run();
    assert.deepEqual([reusedIn(after), after.verdicts], [[], { logs: 'passed' }]);
  });

  test('reuses a jsdom file, and hears its variables', async () => {
    const app = project({
      'a.test.js': `/** @jest-environment jsdom */\ntest('dom', () => expect(process.env.TITLE ?? '').toBe(document.title));`,
    }).link('jsdom');
    await app.run(['--reuse']);
    assert.deepEqual(reusedIn(await app.run(['--reuse'], { env: { OTHER: '1' } })), ['a.test.js']);
    assert.equal((await app.run(['--reuse'], { env: { TITLE: 'x' } })).verdicts.dom, 'failed');
  });

  test('fails a reused file when a type that it imports changes', async () => {
    const app = project({
      'package.json': { jest: { transform: { '\\.ts$': 'ts-jest' } } },
      'tsconfig.json': { compilerOptions: { strict: true, types: [], lib: ['es5'] } },
      'types.ts': 'export type Id = number;',
      'a.test.ts': `import type { Id } from './types';
        declare const test: (name: string, body: () => unknown) => void;
        const id: Id = 1;
        test('typed', () => void id);`,
    }).link('typescript');
    const first = await app.run(['--reuse']);
    assert.equal(first.code, 0, first.output);
    assert.deepEqual(reusedIn(await app.run(['--reuse'])), ['a.test.ts']);
    app.write({ 'types.ts': 'export type Id = string;' });
    const broken = await app.run(['--reuse']);
    assert.equal(broken.code, 1);
    assert.match(broken.stderr, /TS2322/);
  });

  test('follows the Babel config and its plugins', async () => {
    const plugin = (value) =>
      `module.exports = () => ({ visitor: { StringLiteral({ node }) { if (node.value === 'X') node.value = '${value}'; } } });`;
    const app = project({
      '.babelrc': { plugins: [['./plugin.js']] },
      'plugin.js': plugin('Y'),
      'a.test.js': `test('babel', () => expect('X').toBe('Y'));`,
    }).link('babel-jest', '@babel/core');
    assert.equal((await app.run(['--reuse'])).verdicts.babel, 'passed');
    assert.deepEqual(reusedIn(await app.run(['--reuse'])), ['a.test.js']);
    app.write({ 'plugin.js': plugin('Z').replace("'X'", "'Y'") });
    assert.equal((await app.run(['--reuse'])).verdicts.babel, 'failed');
    app.write({ 'plugin.js': plugin('Y') });
    assert.equal((await app.run(['--reuse'])).verdicts.babel, 'passed');
    app.write({ '.babelrc': {} });
    assert.equal((await app.run(['--reuse'])).verdicts.babel, 'failed');
  });
});
