import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { requestsOf } from '@quipt/link';
import { lower, needsLowering } from '../src';
import { run, type Exports } from './support/run';

const options = { filename: '/project/a.js', hoist: true };

describe('needsLowering', () => {
  test.each([
    'import a from "a"',
    'import{a}from"a"',
    'import é from "a"',
    'a();export{a}',
    '/* licence */ export default 1',
    'const a = () => import(name)',
    'console.log(import.meta.url)',
    'jest\n  .mock("a")',
    'try {\n  await start()\n} catch {}',
    'async function start() {}\nawait start()',
  ])('is true for %j', (code) => expect(needsLowering(code)).toBe(true));

  test.each([
    'exports.a = require("a")',
    '/**\n * @param {import("a").A} a\n */',
    '// we import this and export that',
    'async function start() {\n  await a()\n}',
    'expect(spy.mock.calls)',
  ])('is false for %j', (code) => expect(needsLowering(code)).toBe(false));
});

describe('lower', () => {
  test('leaves CommonJS alone, sloppy or not', () => {
    expect(lower('with (a) { return this }', options)).toBeUndefined();
  });

  test.each([
    ['import("a")', 'commonjs'],
    ['export const a = 1', 'module'],
    ['import.meta.url', 'module'],
    ['import "a"', 'importing-module'],
    ['await 1', 'async-module'],
    ['export async function a() { await 1 }', 'module'],
  ])('%j is of kind %s', (code, kind) => expect(lower(code, options)?.kind).toBe(kind));

  test('names the place of a syntax error', () => {
    expect(() => lower('import "a"\nlet = = 1', options)).toThrow(/^\/project\/a\.js:2:7: /);
  });

  test('maps moved and rewritten code back to its source', () => {
    const lowered = lower('const é = "😀"\nimport { b } from "b"\nb(marker)', options)!;
    const place = (text: string) => {
      const lines = lowered.code.slice(0, lowered.code.indexOf(text)).split('\n');
      const position = { line: lines.length, column: lines.at(-1)!.length };
      return originalPositionFor(new TraceMap(lowered.map()), position);
    };
    expect(place('.import(')).toMatchObject({ line: 2, column: 0 });
    expect(place('marker')).toMatchObject({ line: 3, column: 2 });
  });

  test('its static imports can be read back', () => {
    const { code } = lower(`import 'a"b'; export * from 'c'; import('d')`, options)!;
    expect(requestsOf(code).map(({ specifier }) => specifier)).toEqual(['a"b', 'c']);
  });
});

describe('lowered code', () => {
  test('keeps statements apart in code without semicolons', async () => {
    const main = `#!/usr/bin/env node
      const seen = []
      import { note } from 'note'
      note(seen, 1)
      export let a = 0
      note(seen, a++)
      a++
      (() => note(seen, a))()
      export default class {}
      [3].forEach((each) => note(seen, each))
      if (!a) note(seen, 'never')
      export { seen }`;
    const note = 'export const note = (list, value) => list.push(value)';
    expect((await run({ main, note })).seen).toEqual([1, 0, 2, 3]);
  });

  test('publishes writes wherever they are nested', async () => {
    const main = `export var a, b, c, d
      a = b = 1
      { var c = 2 }
      for (var d in { key: 1 });
      export default a = a + 1`;
    expect({ ...(await run({ main })) }).toEqual({ a: 2, b: 1, c: 2, d: 'key', default: 2 });
  });

  test('may use and redeclare the variables of CommonJS', async () => {
    const main = `import mixed from 'mixed'
      const __dirname = 'mine', require = () => 'mine'
      function module() {}
      export const seen = [mixed, __dirname, require(), __filename]`;
    const mixed = 'import "empty"; module.exports = require("empty").a ?? "mixed"';
    const { seen } = await run({ main, mixed, empty: '' });
    expect(seen).toEqual(['mixed', 'mine', 'mine', '/project/main']);
  });

  test('in a cycle, a function can use imports that have not returned yet', async () => {
    const { result } = await run({
      a: 'export { result } from "b"; import { c } from "c"; export function a() { return c }',
      b: 'import { a } from "a"; export const result = a()',
      c: 'export const c = 3',
    });
    expect(result).toBe(3);
  });

  test("in a cycle, a real ES module's barrel has the names of unfinished sources", async () => {
    const files = {
      index: 'export * from "inner"; export * from "later"',
      inner: 'export * from "base"; export * from "user"',
      base: 'export const base = 1',
      user: 'import { base, later } from "index"; export const seen = [base, later()]',
      later: 'export function later() { return 2 }',
    };
    const exports = await run(files, { interop: 'node' });
    expect(exports.seen).toEqual([1, 2]);
    expect(exports.absent).toBeUndefined();
  });

  test('a failure after top-level await reaches the importer', async () => {
    const files = { a: 'import "b"', b: 'await 0; throw new Error("late")' };
    await expect(run(files)).rejects.toThrow('late');
  });

  test('import() waits for top-level await, and takes attributes', async () => {
    const { loading } = await run({
      a: 'exports.loading = import("b", { with: {} })',
      b: 'import data from "data" with { type: "json" }; export const b = await data',
      data: 'module.exports = 2',
    });
    expect(await loading).toMatchObject({ b: 2 });
  });

  test('deleting a global gives false where it would throw', async () => {
    const a = `import { name } from 'b'
      export const results = [delete globalThis.NaN, delete (globalThis)[name], delete globalThis.no]`;
    const { results } = await run({ a, b: 'export const name = "Infinity"' });
    expect(results).toEqual([false, false, true]);
  });

  test('import.meta describes the file', async () => {
    const { meta } = await run({ a: 'export const meta = { ...import.meta }' });
    expect(meta).toMatchObject({ dirname: '/project', filename: '/project/a' });
  });
});

describe('interop', () => {
  const files = {
    main: 'import a from "marked"; import b from "plain"; export const seen = [a, b]',
    marked: 'module.exports = { __esModule: true, default: 1 }',
    plain: 'module.exports = { default: 2 }',
  };

  test.each([
    ['babel', [1, { default: 2 }]],
    ['node', [{ __esModule: true, default: 1 }, { default: 2 }]],
    ['none', [1, 2]],
  ] as const)('%s', async (interop, seen) => {
    expect((await run(files, { interop })).seen).toEqual(seen);
  });

  test('a namespace of CommonJS reads and writes through', async () => {
    const real = { a: () => 1 };
    const namespace = (await run({ main: 'export * as ns from "real"' }, {}, { real })).ns;
    expect({ ...(namespace as Exports) }).toEqual({ a: real.a, default: real });
    const spy = jest.spyOn(namespace as typeof real, 'a').mockReturnValue(2);
    expect(real.a()).toBe(2);
    spy.mockRestore();
    expect(real.a()).toBe(1);
  });

  test('a namespace of frozen CommonJS can still be assigned to', async () => {
    const main = 'import * as ns from "real"; ns.a = 2; export const seen = ns.a';
    expect((await run({ main }, {}, { real: Object.freeze({ a: 1 }) })).seen).toBe(2);
  });

  test("only Node's insists that an imported name exists", async () => {
    const missing = { main: 'import { b } from "a"', a: 'export const a = 1' };
    await expect(run(missing)).resolves.toBeDefined();
    await expect(run(missing, { interop: 'node' })).rejects.toThrow("export named 'b'");
  });
});

describe('dialects', () => {
  test.each([
    ['babel', 'real'],
    ['tsc', 'spy'],
  ] as const)('under %s, a module sees its own export as %s', async (dialect, seen) => {
    const main = 'export const inner = () => "real", outer = () => inner()';
    const exports = (await run({ main }, { dialect })) as Record<string, () => string>;
    exports.inner = () => 'spy';
    expect(exports.outer?.()).toBe(seen);
  });

  test.each([
    ['babel', ['import', 'body']],
    ['tsc', ['body', 'import']],
  ] as const)('under %s, the order is %j', async (dialect, order) => {
    const log: string[] = [];
    const files = {
      main: 'require("log").push("body"); import "other"',
      other: 'require("log").push("import")',
    };
    await run(files, { dialect }, { log });
    expect(log).toEqual(order);
  });

  test('only Babel refuses assignment to an import', async () => {
    const files = { main: 'import { a } from "a"; a = 2; export { a }', a: 'export let a = 1' };
    await expect(run(files, { dialect: 'babel' })).rejects.toThrow('"a" is read-only.');
    expect((await run(files, { dialect: 'tsc' })).a).toBe(2);
  });

  test('an ES5 target has no dead zones', async () => {
    const main = 'export const early = [a, B]; const a = 1; export default class B {}';
    const exports = await run({ main }, { deadZone: false });
    expect({ ...exports }).toEqual({
      early: [undefined, undefined],
      default: expect.any(Function),
    });
    await expect(run({ main })).rejects.toThrow('before initialization');
  });
});
