import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project } from './support/project.mjs';

// Lower bounds only: a loaded machine makes everything longer, and nothing shorter.
const spin = (ms) => `for (const end = Date.now() + ${ms}; Date.now() < end; );`;

test('--profile names the costly import, hook and test, and why a wait was not skipped', async () => {
  const p = project({
    'jest.config.json': { setupFilesAfterEnv: ['./set-up.js'], reporters: ['default', 'html'] },
    'node_modules/heavy/index.js': spin(30),
    'set-up.js': `\nafterEach(() => { ${spin(10)} });`,
    'work.test.ts': `import 'heavy';\ndescribe('sums', () => test('all', () => { ${spin(40)} }));`,
    'wait.test.js': `
      require('heavy');
      const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
      test('beside a server', async () => {
        const server = require('net').createServer().listen(0, '127.0.0.1');
        await sleep(300);
        server.close();
      });`,
  });
  const { code, files, stderr } = await p.run(['--profile']);

  assert.equal(code, 0);
  const { phases } = files['work.test.ts'].profile;
  assert.ok(
    phases.loading >= 29 && phases.hooks >= 9 && phases.tests >= 39,
    JSON.stringify(phases),
  );
  assert.ok(phases.compiling > 0 && phases.environment > 0);
  assert.ok(files['wait.test.js'].profile.phases.waiting > 0);
  assert.match(stderr, /Costliest imports[^]* 2 {2}heavy\n/);
  assert.match(stderr, /Costliest tests[^]* work\.test\.ts › sums › all\n/);
  assert.match(stderr, /Costliest hooks[^]* 2 {2}afterEach in set-up\.js:2\n/);
  assert.match(stderr, /Why waiting was not skipped[^]* 1 {2}.*(server|socket)/);
  assert.match(p.read('.quipt/report.html'), /"afterEach in set-up\.js:2"/);
});
