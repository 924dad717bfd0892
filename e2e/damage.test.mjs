import assert from 'node:assert/strict';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { forEachPool } from './support/each-pool.mjs';
import { bin, project, start } from './support/project.mjs';

const skip = process.platform === 'win32';
const HEADER = '// Jest Snapshot v1, https://jestjs.io/docs/snapshot-testing\n';
const SNAP = '__snapshots__/a.test.js.snap';

const filesIn = (dir) =>
  fs
    .readdirSync(dir, { recursive: true })
    .map((name) => join(dir, name))
    .filter((path) => fs.statSync(path).isFile());

forEachPool('an update that is cut short', (workers) => {
  const old = {
    'a.test.js': `test('a', () => expect('x'.repeat(1e5)).toMatchSnapshot());`,
    [SNAP]: `${HEADER}\nexports[\`a 1\`] = \`"old"\`;\n`,
    'b.test.js': `test('b', () => expect('x'.repeat(1e5)).toMatchInlineSnapshot('"old"'));`,
  };
  function assertUntouched(app) {
    for (const [name, text] of Object.entries(old)) assert.equal(app.read(name), text);
  }

  test('by a full disk fails, and leaves the old files and no others', { skip }, async () => {
    const app = project(old);
    const quipt = [process.execPath, bin, '-u', workers, `--cacheDirectory=${app.cacheDirectory}`];
    const limited = ['-c', 'ulimit -f 40 && exec "$@"', 'sh', ...quipt];
    const { code, stderr } = await start('sh', limited, { cwd: app.dir }).done;
    assert.equal(code, 1);
    assert.match(stderr, /Cannot write .*a\.test\.js\.snap.*EFBIG/);
    assert.match(stderr, /Cannot write .*b\.test\.js.*EFBIG/);
    assertUntouched(app);
    assert.equal(filesIn(app.dir).length, 4);
  });

  test('by a kill in the middle of a write leaves the old files', async () => {
    const app = project({
      ...old,
      'kill.cjs': `
        const fs = require('fs');
        const { writeSync } = fs;
        fs.writeSync = (fd, bytes, ...rest) => {
          const isUpdate = bytes.length > 1e5 && fs.fstatSync(fd).isFile();
          if (!isUpdate || !process.env.JEST_WORKER_ID) return writeSync(fd, bytes, ...rest);
          writeSync(fd, bytes, 0, 100);
          process.kill(process.pid, 'SIGKILL');
        };`,
    });
    const env = { NODE_OPTIONS: '--require ./kill.cjs' };
    const { code, files } = await app.run(['-u', workers], { env });
    assert.equal(code, 1);
    for (const { message } of Object.values(files)) assert.match(message, /killed by SIGKILL/);
    assertUntouched(app);
  });
});

forEachPool('the cache', (workers) => {
  test('changes no verdict when it is shared, damaged or cannot be written', async () => {
    const app = project({
      'big.ts': `export const size: number = '${'x'.repeat(20_000)}'.length;`,
      'a.test.ts': `import { size } from './big'; test('right', () => expect(size).toBe(20000));`,
      'b.test.ts': `import { size } from './big';\n\ntest('wrong', () => expect(size).toBe(20001));`,
    });
    async function check(what) {
      const { code, verdicts, tests, output } = await app.run([workers]);
      assert.deepEqual(verdicts, { right: 'passed', wrong: 'failed' }, `${what}: ${output}`);
      assert.match(tests.wrong.failureMessages[0], /b\.test\.ts:3:/, what);
      assert.equal(code, 1);
    }
    await Promise.all([check('shared'), check('shared')]);

    const damages = {
      truncated: (bytes) => bytes.subarray(0, bytes.length >> 1),
      // Still valid code, which would pass.
      altered: (bytes) => Buffer.from(bytes.latin1Slice().replace('20001', '20000'), 'latin1'),
    };
    for (const [what, damage] of Object.entries(damages)) {
      for (const path of filesIn(app.cacheDirectory)) {
        fs.writeFileSync(path, damage(fs.readFileSync(path)));
      }
      await check(what);
    }

    // Modes do not bind root, but no one can write a file where a folder is, or below a file.
    for (const path of filesIn(app.cacheDirectory)) {
      fs.rmSync(path);
      fs.mkdirSync(path);
    }
    await check('folders for files');
    fs.rmSync(app.cacheDirectory, { recursive: true });
    fs.writeFileSync(app.cacheDirectory, '');
    await check('a file for the folder');
  });
});

test('the default cache is private to the user', { skip }, async () => {
  const app = project({ 'a.test.ts': `test('a', () => {});` });
  const home = join(dirname(app.dir), 'home');
  fs.mkdirSync(home);
  const options = { cwd: app.dir, env: { HOME: home, TMPDIR: home } };
  assert.equal((await start(process.execPath, [bin], options).done).code, 0);
  const { stdout } = await start(process.execPath, [bin, '--showConfig'], options).done;
  assert.equal(fs.statSync(JSON.parse(stdout).configs[0].cacheDirectory).mode & 0o077, 0);
});
