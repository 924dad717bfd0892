// Runs a generated project many times while killing its workers at random, and checks that no file
// is ever lost, doubled or wrongly passed. Usage: npm run soak -- [SEED] [ROUNDS] [FILES]
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { JsonReport } from '@quipt/reporters';
import { root } from './workspace/packages';

const [seed = 1, rounds = 20, fileCount = 300] = process.argv.slice(2).map(Number);
const TESTS_PER_FILE = 3;
const SIGNALS = ['SIGKILL', 'SIGTERM', 'SIGSEGV'] as const;

let state = seed;
function randomBelow(limit: number): number {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * limit);
}

const dir = mkdtempSync(join(tmpdir(), 'quipt-soak-'));
const [journal, output] = [join(dir, 'journal'), join(dir, 'report.json')];
const names = Array.from({ length: fileCount }, (_, index) => `f${index}.test.js`);
const failing = new Set(names.filter(() => randomBelow(10) === 0));

/** Each test notes in the journal that it got to its end, which is what "passed" must mean. */
const sourceOf = (name: string): string => `
  test.each([...Array(${TESTS_PER_FILE}).keys()])('%i', async (index) => {
    await new Promise((resolve) => setTimeout(resolve, 1));
    expect(${failing.has(name)} && index === 1).toBe(false);
    require('fs').appendFileSync(${JSON.stringify(journal)}, '${name} ' + index + '\\n');
  });`;

function killSomeWorker(host: number): boolean {
  const { stdout } = spawnSync('pgrep', ['-P', String(host), '-f', 'worker'], { encoding: 'utf8' });
  const pids = stdout.split('\n').filter(Boolean).map(Number);
  const victim = pids[randomBelow(pids.length)];
  try {
    return victim !== undefined && process.kill(victim, SIGNALS[randomBelow(SIGNALS.length)]);
  } catch {
    return false;
  }
}

function check(code: number | null): number {
  const { testResults } = JSON.parse(readFileSync(output, 'utf8')) as JsonReport;
  const ended = readFileSync(journal, 'utf8').split('\n').filter(Boolean);
  assert.equal(new Set(ended).size, ended.length, 'A test ran twice.');
  assert.deepEqual(testResults.map(({ name }) => basename(name)).sort(), names.toSorted());

  let casualties = 0;
  for (const { name: path, status, message, assertionResults } of testResults) {
    const name = basename(path);
    const passed = assertionResults.filter((test) => test.status === 'passed');
    for (const { title } of passed)
      assert.ok(ended.includes(`${name} ${title}`), `${name} ${title}`);
    const wasKilled = /The worker was killed by SIG/.test(message);
    assert.equal(
      status,
      wasKilled || failing.has(name) ? 'failed' : 'passed',
      `${name}: ${message}`,
    );
    if (status === 'passed') assert.equal(passed.length, TESTS_PER_FILE, name);
    if (wasKilled) casualties++;
  }
  assert.equal(code, casualties + failing.size > 0 ? 1 : 0);
  return casualties;
}

async function soak(): Promise<void> {
  writeFileSync(join(dir, 'package.json'), '{}');
  for (const name of names) writeFileSync(join(dir, name), sourceOf(name));
  const bin = join(root, 'packages/quipt/bin/quipt.js');
  const flags = ['--json', `--outputFile=${output}`, `--cacheDirectory=${join(dir, '.cache')}`];

  for (let round = 1; round <= rounds; round++) {
    writeFileSync(journal, '');
    rmSync(output, { force: true });
    const workers = `-w${1 + randomBelow(3)}`;
    const host = spawn(process.execPath, [bin, workers, ...flags], { cwd: dir, stdio: 'ignore' });
    const exit = once(host, 'exit');
    let kills = 0;
    for (; host.exitCode === null && host.signalCode === null; await sleep(randomBelow(600))) {
      if (killSomeWorker(host.pid ?? -1)) kills++;
    }
    await exit;
    console.log(
      `Round ${round} (${workers}): ${kills} kills failed ${check(host.exitCode)} files.`,
    );
  }
  console.log(`Seed ${seed}: no file was lost, doubled or wrongly passed.`);
}

void soak().finally(() => rmSync(dir, { recursive: true, force: true }));
