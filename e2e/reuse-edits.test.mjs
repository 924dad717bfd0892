// REUSE_SEED and REUSE_ROUNDS make the random test another one, or a longer one.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Bench, environmentCases, fileCases, runCases } from './support/reuse-cases.mjs';

const seed = Number(process.env.REUSE_SEED ?? 1);
const rounds = Number(process.env.REUSE_ROUNDS ?? 6);
const NEVER_REUSED = ['node-loader', 'process'];

/** Lehmer's generator: numbers in [0, 1). */
function randomFrom(start) {
  let state = (start * 7919) % 2147483647 || 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

test('each kind of input makes its file run, and no other file', async () => {
  const bench = new Bench();
  const first = await bench.run(['--reuse']);
  assert.deepEqual(first.failed, [], first.output);
  assert.deepEqual((await bench.run(['--reuse'])).ran, NEVER_REUSED);

  // The transformer's helper is among the modules that custom environments could have loaded.
  const onDisk = Object.keys(fileCases).filter((name) => name !== 'transformer');
  for (const name of onDisk) bench.flip(name);
  const edited = await bench.run(['--reuse']);
  assert.deepEqual(edited.failed, onDisk.sort());
  assert.deepEqual(edited.ran, onDisk);

  for (const name of onDisk) bench.flip(name);
  for (const name of [...Object.keys(environmentCases), 'transformer', ...Object.keys(runCases)]) {
    bench.flip(name);
    assert.deepEqual((await bench.run(['--reuse'])).failed, [...bench.broken].sort());
  }
});

test(`verdicts equal a full run's through random edits (seed ${seed})`, async () => {
  const random = randomFrom(seed);
  const wide = Object.keys({ ...environmentCases, ...runCases });
  const bench = new Bench();
  await bench.run(['--reuse']);
  let reused = 0;
  for (let round = 0; round < rounds; round++) {
    const edits = Object.keys(fileCases).filter(() => random() < 0.3);
    if (random() < 0.6) edits.push(wide[Math.floor(random() * wide.length)]);
    for (const name of edits) bench.flip(name);

    const workers = `--maxWorkers=${random() < 0.5 ? 1 : 2}`;
    const [quick, full] = await Promise.all([bench.run(['--reuse', workers]), bench.run(['-w1'])]);
    const place = `round ${round}, after editing ${edits.join(', ')}`;
    assert.deepEqual(full.failed, [...bench.broken].sort(), place);
    assert.deepEqual(
      [quick.code, quick.failed, quick.verdicts],
      [full.code, full.failed, full.verdicts],
      place,
    );
    reused += full.ran.length - quick.ran.length;
  }
  assert.ok(reused > rounds, `only ${reused} results were reused`);
});
