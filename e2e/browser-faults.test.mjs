import assert from 'node:assert/strict';
import fs from 'node:fs';
import { before, describe, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { browserProject, messageOf, patient, skip } from './support/browser.mjs';
import { bystanders, bystanderVerdicts } from './support/each-pool.mjs';

const around = (name, body, timeout = 30_000) => `
  test('before ${name}', () => {});
  test('${name}', async () => { ${body} }, ${timeout});
  test('after ${name}', () => {});`;

const FOREVER = 'await new Promise(() => {})';

const FORM = `document.body.innerHTML = '<form action="/pay"><input name="action"><button></button></form>';`;

const guards = `
  const ask = async (...question) =>
    (await fetch('/__quipt__/answers', { method: 'POST', body: JSON.stringify(question) })).json();
  const secret = __dirname + '/secret.js';
  test('no URL leads to a file', async () => {
    for (const path of ['/secret.js', secret, '/__quipt__/secret.js', '/__quipt__/assets/secret.svg', '/__quipt__/assets/..%2Fsecret.js']) {
      expect([path, (await fetch(path)).status]).toEqual([path, 404]);
    }
  });
  test('no question leads to a file that nothing imports', async () => {
    for (const name of ['module', 'json', 'read', 'readBytes', 'remove']) {
      expect((await ask(name, secret)).error.message).toMatch(/^A page may not/);
    }
    expect((await ask('write', __filename, { text: '', encoding: 'utf8' })).error.message).toMatch(/may not change/);
    expect((await ask('admit', secret)).error.message).toMatch(/cannot ask/);
  });
  test('the key is needed, and hidden', async () => {
    expect((await fetch('/__quipt__/page.js', { credentials: 'omit' })).status).toBe(403);
    expect([location.hostname, top.document.cookie]).toEqual(['127.0.0.1', '']);
  });`;

describe('a fault in a page', { skip }, () => {
  let run;
  const verdictsAround = (name) =>
    [`before ${name}`, name, `after ${name}`].map((each) => run.verdicts[each]);

  before(async () => {
    const files = {
      ...bystanders,
      'secret.js': 'secret',
      'secret.svg': 'secret',
      'guards.test.js': guards,
      'loop.test.js': around('loop', 'for (;;);', 500),
      'crash.test.js': around(
        'crash',
        'for (const all = []; ; ) all.push(new Array(1e6).fill(0));',
      ),
      'removal.test.js': around('removal', `frameElement.remove(); ${FOREVER}`),
      'framed.test.js': around(
        'framed dialog',
        `document.body.innerHTML = '<iframe></iframe>'; frames[0].alert('Hi'); ${FOREVER}`,
      ),
      'stopped.test.js':
        around('navigation', `location.href = '/elsewhere';`) +
        around('form', `${FORM} document.querySelector('button').click();`) +
        around('call of submit', `${FORM} document.forms[0].submit();`) +
        around(
          'harmless forms',
          `${FORM} addEventListener('submit', (event) => event.preventDefault(), { once: true });
          document.forms[0].requestSubmit();
          document.body.innerHTML = '<dialog open><form method="dialog"></form></dialog>';
          document.forms[0].requestSubmit();
          expect(document.querySelector('dialog').open).toBe(false);`,
        ) +
        around('reload', 'location.reload();') +
        around('dialog', `try { confirm('Sure?') } catch {}`) +
        around(
          'routing',
          `history.back(); location.hash = 'a'; history.pushState(null, '', '/b');`,
        ) +
        around('mocked dialog', `jest.spyOn(window, 'confirm').mockReturnValue(true); confirm();`),
    };
    const launchOptions = { args: ['--js-flags=--max-old-space-size=64'] };
    run = await browserProject(files, { testEnvironmentOptions: { launchOptions } }).run(
      ['-w2'],
      patient,
    );
  });

  for (const [name, message] of [
    ['loop', /blocked for .* in "loop"/],
    ['crash', /The page crashed in "crash"/],
    ['framed dialog', /A frame opened a dialog, alert\("Hi"\), in "framed dialog"/],
    ['removal', /The page was left .* in "removal"/],
  ]) {
    test(`such as a ${name} fails its test and ends its file`, () => {
      assert.deepEqual(verdictsAround(name), ['passed', 'failed', 'pending'], run.output);
      assert.match(messageOf(run.tests[name]), message);
    });
  }

  for (const [name, message] of [
    ['navigation', /tried to leave the page for .*\/elsewhere[^]*stopped\.test\.js:3:/],
    ['form', /tried to leave the page for .*\/pay/],
    ['call of submit', /tried to leave the page for .*\/pay/],
    ['reload', /tried to leave the page/],
    ['dialog', /opened a dialog: confirm\("Sure\?"\)/],
  ]) {
    test(`such as a ${name} fails only its test`, () => {
      assert.deepEqual(verdictsAround(name), ['passed', 'failed', 'passed'], run.output);
      assert.match(messageOf(run.tests[name]), message);
    });
  }

  test('leaves other tests and files alone', () => {
    for (const name of [
      ...Object.keys(bystanderVerdicts),
      'routing',
      'mocked dialog',
      'harmless forms',
    ]) {
      assert.equal(run.verdicts[name], 'passed', name);
    }
  });

  test("cannot get past the server's guards", () => {
    assert.equal(run.files['guards.test.js'].status, 'passed', run.files['guards.test.js'].message);
  });
});

function descendantsOf(pid) {
  try {
    return fs
      .readdirSync(`/proc/${pid}/task`)
      .flatMap((task) => fs.readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').split(' '))
      .filter(Boolean)
      .flatMap((child) => [child, ...descendantsOf(child)]);
  } catch {
    return [];
  }
}

function commandOf(pid) {
  try {
    return fs.readFileSync(`/proc/${pid}/cmdline`, 'utf8');
  } catch {
    return '';
  }
}

const browserOf = (host) =>
  descendantsOf(host.pid).filter((pid) => commandOf(pid).includes('chrom'));

test(
  'a killed browser is replaced, and no browser outlives a killed host',
  { skip: skip || process.platform !== 'linux' },
  async () => {
    const app = browserProject({
      'a.test.js': `test('waits, and is first since its file is longer', async () => { console.log('waiting'); ${FOREVER} })`,
      'b.test.js': `test('loops', () => { console.log('looping'); for (;;); })`,
    });
    const { child, done, until } = app.start(['--verbose', '-w1'], patient);
    await until(/waiting/);
    process.kill(Number(browserOf(child)[0]), 'SIGKILL');
    await until(/The browser closed the page in "waits[^]*looping/);
    const browser = browserOf(child);
    const commands = browser.map(commandOf);
    child.kill('SIGKILL');
    await done;
    for (let waited = 0; browser.some(commandOf) && waited < 60_000; waited += 100)
      await sleep(100);
    assert.deepEqual(browser.filter(commandOf), []);
    assert.ok(commands.some((command) => command.includes('--type=renderer')));

    const lists = commands[0]
      .match(/(?<=--disable-features=)[\w,]+/g)
      .map((list) => list.split(','));
    const dropped = lists.flat().filter((feature) => !lists.at(-1).includes(feature));
    assert.deepEqual(dropped, [], 'The features that Playwright disables stay disabled.');
  },
);

test('a missing browser gives one message, with the command to run', async () => {
  const files = { 'a.test.js': `test('a', () => {})`, 'b.test.js': `test('b', () => {})` };
  const app = browserProject(files, { testEnvironmentOptions: { browser: 'firefox' } });
  const { code, output } = await app.cli([], {
    ...patient,
    env: { PLAYWRIGHT_BROWSERS_PATH: app.dir },
  });
  assert.equal(code, 1);
  assert.equal(output.match(/npx playwright-core install firefox/g).length, 1, output);
});

test('a missing peer gives one message, with the command to run', async () => {
  const app = browserProject({
    'a.test.js': `test('a', () => {})`,
    'b.test.js': `test('b', () => {})`,
    'hide.cjs': `
      const Module = require('node:module');
      const { _resolveFilename: resolve } = Module;
      Module._resolveFilename = (name, ...rest) => resolve(name === 'playwright-core' ? './none' : name, ...rest);`,
  });
  const { code, output } = await app.cli([], { env: { NODE_OPTIONS: '--require ./hide.cjs' } });
  assert.equal(code, 1);
  assert.equal(output.match(/npm install --save-dev playwright-core/g).length, 1, output);
});
