import type { FileResult } from '@quipt/protocol';
import type { CoverageScope } from '@quipt/project-transformer';
import fc from 'fast-check';
import { createCoverageMap } from 'istanbul-lib-coverage';
import { withIstanbulCoverage } from '../src';
import type { Collector } from '../src/collector';
import { withoutGeneratedCode } from '../src/generated-code';
import { IstanbulCollector } from '../src/istanbul-collector';
import { V8Collector } from '../src/v8-collector';

const PATH = '/app/a.js';

async function totalOf(collector: Collector, results: Partial<FileResult>[]) {
  for (const result of results) collector.add(result as FileResult);
  return (await collector.finish()).fileCoverageFor(PATH).data;
}

describe('Istanbul', () => {
  const at = (line: number) => ({ start: { line, column: 0 }, end: { line, column: 5 } });
  const layoutAt = (line: number) =>
    JSON.stringify({
      statementMap: { 0: at(line), 1: at(line + 1) },
      fnMap: { 0: { name: 'f', decl: at(1), loc: at(1) } },
      branchMap: { 0: { type: 'if', loc: at(2), locations: [at(2), at(3)] } },
    });
  const result = (counts: number[], line = 1) =>
    ({ coverage: { [PATH]: { layout: layoutAt(line), counts } } }) as unknown as FileResult;
  const total = (results: FileResult[]) =>
    totalOf(new IstanbulCollector({} as CoverageScope), results);

  test("adding packed counts equals Istanbul's own merge", async () => {
    const counts = fc.array(fc.nat(9), { minLength: 5, maxLength: 5 });
    await fc.assert(
      fc.asyncProperty(fc.array(counts, { minLength: 1 }), async (runs) => {
        const results = runs.map((each) => result(each));
        const { s, f, b } = await total(results);
        const expected = createCoverageMap();
        for (const each of results) expected.merge(withIstanbulCoverage(each).coverage as never);
        expect(expected.fileCoverageFor(PATH).data).toMatchObject({ s, f, b });
      }),
      { seed: 1 },
    );
  });

  test('two layouts of a file merge by place, not by index', async () => {
    const { s } = await total([result([1, 2, 0, 0, 0]), result([4, 8, 0, 0, 0], 2)]);
    expect(s).toEqual({ 0: 1, 1: 6, 2: 8 });
  });
});

const range = (startOffset: number, endOffset: number, count = 1) => ({
  startOffset,
  endOffset,
  count,
});
const fn = (functionName: string, ...ranges: ReturnType<typeof range>[]) => ({
  functionName,
  isBlockCoverage: true,
  ranges,
});

describe('V8', () => {
  test('runs add up the same in any order', async () => {
    const layout = JSON.stringify({ code: 'aaa\nbbb\nccc\n' });
    const runs = [0, 4, 4, 8].map((skipped) => ({
      v8Coverage: [
        { path: PATH, layout, functions: [fn('f', range(0, 12), range(skipped, skipped + 3, 0))] },
      ],
    }));
    const expected = await totalOf(new V8Collector(), runs);
    expect(expected.s).toEqual({ 0: 3, 1: 2, 2: 3 });
    await fc.assert(
      fc.asyncProperty(fc.shuffledSubarray(runs, { minLength: 4 }), async (shuffled) => {
        expect(await totalOf(new V8Collector(), shuffled)).toEqual(expected);
      }),
      { seed: 1, numRuns: 20 },
    );
  });

  test('functions and branches with no place in the source are left out', () => {
    const map = { version: 3 as const, names: [], sources: ['a.js'], mappings: ';AAAA' };
    const functions = [fn('', range(0, 19), range(2, 5, 0)), fn('helper', range(0, 9))];
    expect(withoutGeneratedCode(functions, 'generated\nuser code', map)).toEqual([
      fn('', range(0, 19)),
    ]);
  });
});
