// EDITS_SEED and EDITS_ROUNDS make this another test, or a longer one.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { basename, dirname } from 'node:path';
import { test } from 'node:test';
import { Bench, hiddenCases, importedCases } from './support/change-cases.mjs';

const seed = Number(process.env.EDITS_SEED ?? 1);
const rounds = Number(process.env.EDITS_ROUNDS ?? 3);
const ROUND_MS = 300_000;

/** Lehmer's generator: numbers in [0, 1). */
function randomFrom(start) {
  let state = (start * 7919) % 2147483647 || 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** Prints the failures of each whole run, after the number in tick.js that the run saw. */
const REPORTER = `module.exports = class {
  onRunComplete(_, { testResults: files, wasInterrupted }) {
    if (wasInterrupted) return;
    const tick = files.find((file) => file.testFilePath.endsWith('tick.test.js')).testResults[0].title;
    const failed = files.filter((file) => file.failureMessage);
    console.log(tick, JSON.stringify(failed.map((file) => [file.testFilePath, file.failureMessage])));
  }
}`;

const caseOf = (path) => basename(dirname(path));
const casesOf = ({ files }, status) =>
  Object.keys(files)
    .filter((path) => !status || files[path].status === status)
    .map(caseOf)
    .sort();

function watchAll(t, app) {
  const flags = ['--watchAll', '-w1', '--reporters=./reporter.js', '--ci'];
  const { child, until } = app.start(flags, { timeout: 0 });
  t.after(() => child.kill());
  let output = '';
  child.stdout.on('data', (text) => (output += text));
  return async function watchedAt(tick) {
    app.write({ 'tick.js': `module.exports = ${tick}` });
    const pattern = new RegExp(`tick ${tick} (.*)\n`);
    await until(pattern);
    const failures = JSON.parse(pattern.exec(output)[1]);
    return { failed: failures.map(([path]) => caseOf(path)).sort(), output: failures.join('\n') };
  };
}

const title = `--onlyChanged, watch mode and the type cache agree with a fresh run (seed ${seed})`;
test(title, { timeout: (rounds + 1) * ROUND_MS }, async (t) => {
  const random = randomFrom(seed);
  const bench = new Bench();
  const app = bench.project.write({
    'reporter.js': REPORTER,
    'tick.js': 'module.exports = -1',
    'tick.test.js': "test(`tick ${require('./tick')}`, () => {});",
  });
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.com', ...args], {
      cwd: app.dir,
    });
  git('init', '-q');
  const watchedAt = watchAll(t, app);
  assert.equal((await watchedAt(0)).output, '');

  const names = Object.keys({ ...importedCases, ...hiddenCases });
  const unbroken = new Set(names);
  for (let round = 1; round <= rounds; round++) {
    git('add', '.');
    git('commit', '-qm', 'Go on', '--allow-empty');
    // By the last round every case has been broken once.
    const edits = names.filter(
      (name) => random() < 0.4 || (round === rounds && unbroken.has(name)),
    );
    for (const name of edits) {
      unbroken.delete(name);
      if (random() < 0.3) bench.flipBySwap(name);
      else bench.flip(name);
    }

    const place = `round ${round}, after editing ${edits.join(', ')}`;
    const [fresh, changed] = await Promise.all([
      app.run(['--no-cache', '--ci', '-w1'], { timeout: ROUND_MS }),
      app.run(['--onlyChanged', '--ci', '-w1'], { timeout: ROUND_MS }),
    ]);
    const failed = casesOf(fresh, 'failed');
    assert.deepEqual(failed, [...bench.broken].sort(), `${place}\n${fresh.output}`);
    const watched = await watchedAt(round);
    assert.deepEqual(watched.failed, failed, `watch mode in ${place}\n${watched.output}`);

    const chosen = casesOf(changed);
    const owed = edits.filter((name) => name in importedCases).sort();
    assert.deepEqual(
      chosen.filter((name) => name in importedCases),
      owed,
      `the choice in ${place}`,
    );
    const failedOfChosen = failed.filter((name) => chosen.includes(name));
    assert.deepEqual(casesOf(changed, 'failed'), failedOfChosen, `--onlyChanged in ${place}`);
  }
});
