// A source can change between the moment it is loaded and the moment its snapshots are written.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import fc from 'fast-check';
import { SnapshotState, type SnapshotStateOptions } from '../src';
import { errorAt, freshPath } from './support';

const read = (path: string) => readFileSync(path, 'utf8');

function helperWith(text: string): string {
  const path = freshPath('helper.js');
  writeFileSync(path, text);
  return path;
}

/** A test file that has loaded `text`, and has taken a snapshot at each call that is named. */
function ran(
  path: string,
  text: string,
  values: Record<string, unknown>,
  options?: Partial<SnapshotStateOptions>,
) {
  const state = new SnapshotState(freshPath(), {
    updateSnapshot: 'all',
    sourceOf: () => text,
    ...options,
  });
  for (const [name, received] of Object.entries(values)) {
    const call = `expect(${name})`;
    const old = /^\.toMatchInlineSnapshot\(["`](\w+)/.exec(text.split(call)[1]!)?.[1];
    const error = errorAt(path, text, [call]);
    state.match({ testName: 'a', received, isInline: true, inlineSnapshot: old, error });
  }
  return () => state.finish({ complete: true });
}

/** Wraps each call with a snapshot, and changes quotes. `during` runs while it formats. */
function prettierThat(during = ''): Partial<SnapshotStateOptions> {
  const prettierPath = freshPath('prettier.cjs');
  writeFileSync(
    prettierPath,
    `let calls = 0;
     exports.resolveConfig = async () => null;
     exports.format = (text, { filepath }) => {
       if (++calls === 1) { ${during} }
       return text.replaceAll("'", '"').replace(/\\((\`[^\`]*\`)\\)/g, '(\\n$1,\\n)');
     };`,
  );
  return { prettierPath };
}

const TWO_CALLS = `expect(a).toMatchInlineSnapshot();
expect(x).toBe('kept');
expect(b).toMatchInlineSnapshot("old");
`;

describe.each([
  ['alone', () => ({})],
  ['with Prettier', prettierThat],
])('%s', (_, options) => {
  test.each<[string, (text: string) => string]>([
    ['a line at the top', (text) => `// note\n${text}`],
    ['another call', (text) => `expect(c).toMatchInlineSnapshot("old");\n${text}`],
    ['another subject', (text) => text.replace('(b)', '(c)')],
    ['another expected value', (text) => text.replace('kept', 'gone')],
    ['a syntax error', (text) => `${text}((`],
  ])('a file that has gained %s is left alone', async (_, edit) => {
    const path = helperWith(edit(TWO_CALLS));
    await expect(ran(path, TWO_CALLS, { b: 2 }, options())()).rejects.toThrow('it has changed');
    expect(read(path)).toBe(edit(TWO_CALLS));
  });

  test('a file that is gone is not made again', async () => {
    const path = helperWith(TWO_CALLS);
    const save = ran(path, TWO_CALLS, { b: 2 }, options());
    rmSync(path);
    await expect(save()).rejects.toThrow('it has changed');
    expect(existsSync(path)).toBe(false);
  });

  test('two test files may write one value into a call, but not two', async () => {
    const path = helperWith(TWO_CALLS);
    await ran(path, TWO_CALLS, { b: [1] }, options())();
    const written = read(path);
    await ran(path, TWO_CALLS, { b: [1] }, options())();
    await expect(ran(path, TWO_CALLS, { b: 2 }, options())()).rejects.toThrow('Multiple inline');
    expect(read(path)).toBe(written);
  });

  test('test files that loaded the same text write, in any order, what one file would', () => {
    const call = fc.record({
      old: fc.constantFrom('', '"old"', '`old`'),
      value: fc.constantFrom<unknown>(1, 'a', [1, [2]]),
      file: fc.nat(2),
    });
    const shared = options();
    return fc.assert(
      fc.asyncProperty(fc.array(call, { minLength: 1, maxLength: 5 }), async (calls) => {
        const text = calls
          .map(({ old }, at) => `  expect(v${at}).toMatchInlineSnapshot(${old}); f.g('x');\n`)
          .join('');
        const valuesOf = (only?: number) =>
          Object.fromEntries(
            calls.flatMap(({ value, file }, at) =>
              (only ?? file) === file ? [[`v${at}`, value]] : [],
            ),
          );
        const [together, apart] = [helperWith(text), helperWith(text)];
        await ran(together, text, valuesOf(), shared)();
        for (const file of [0, 1, 2]) await ran(apart, text, valuesOf(file), shared)();
        expect(read(apart)).toBe(read(together));
      }),
      { seed: 1, numRuns: 25 },
    );
  });
});

test('a snapshot that is written while Prettier works is kept', async () => {
  const path = helperWith(TWO_CALLS);
  const other = JSON.stringify(TWO_CALLS.replace('Snapshot()', 'Snapshot(`1`)'));
  await ran(
    path,
    TWO_CALLS,
    { b: 2 },
    prettierThat(`require('fs').writeFileSync(filepath, ${other})`),
  )();
  expect(read(path)).toMatch(/`1`[^]*kept[^]*`2`/);
});

test('a writer waits for the one that holds the lock, and keeps what that one wrote', async () => {
  const path = helperWith(TWO_CALLS);
  const lock = `${path}.lock.tmp`;
  mkdirSync(lock);
  const holder = new Worker(
    `const fs = require('fs'), { path, lock, text } = require('worker_threads').workerData;
     setTimeout(() => { fs.writeFileSync(path, text); fs.rmdirSync(lock); }, 100);`,
    { eval: true, workerData: { path, lock, text: TWO_CALLS.replace('t()', 't(`1`)') } },
  );
  const exited = new Promise((resolve) => holder.on('exit', resolve));
  await new Promise((resolve) => holder.on('online', resolve));
  await ran(path, TWO_CALLS, { b: 2 })();
  await exited;
  expect(read(path)).toMatch(/`1`[^]*kept[^]*`2`/);
  expect(existsSync(lock)).toBe(false);
});

test('a file that ran from two texts is left alone', async () => {
  const path = helperWith(TWO_CALLS);
  const texts = [TWO_CALLS, `${TWO_CALLS}// more`];
  const save = ran(path, TWO_CALLS, { a: 1, b: 2 }, { sourceOf: () => texts.shift() });
  await expect(save()).rejects.toThrow('it has changed');
  expect(read(path)).toBe(TWO_CALLS);
});
