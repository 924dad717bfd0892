import type { Profiler } from 'node:inspector';
import type { EncodedSourceMap } from '@jridgewell/trace-mapping';
import { libraries } from './libraries';

/** The offsets in `code`, ascending, at which something from the source begins. */
function mappedOffsets(code: string, map: EncodedSourceMap): number[] {
  const { TraceMap, decodedMappings } = libraries.traceMapping();
  const lineStarts = [0, ...[...code.matchAll(/\n/g)].map(({ index }) => index + 1)];
  return decodedMappings(new TraceMap(map)).flatMap((segments, line) =>
    segments
      .filter((segment) => segment.length > 1)
      .map(([column]) => (lineStarts[line] ?? code.length) + column),
  );
}

function firstAtOrAfter(offsets: number[], offset: number): number {
  let low = 0;
  for (let high = offsets.length; low < high;) {
    const middle = (low + high) >> 1;
    if (offsets[middle]! < offset) low = middle + 1;
    else high = middle;
  }
  return offsets[low] ?? Infinity;
}

/** Drops the functions and branches that a transformer made up, such as helpers and interop. */
export function withoutGeneratedCode(
  functions: Profiler.FunctionCoverage[],
  code: string,
  map: EncodedSourceMap,
): Profiler.FunctionCoverage[] {
  const offsets = mappedOffsets(code, map);
  // Maps skip blanks and brackets, so a range of nothing else may well be the user's.
  const isOwn = ({ startOffset, endOffset }: Profiler.CoverageRange) =>
    firstAtOrAfter(offsets, startOffset) < endOffset ||
    !/\w/.test(code.slice(startOffset, endOffset));
  return functions
    .filter(({ ranges: [whole] }) => whole && isOwn(whole))
    .map((each) => ({ ...each, ranges: each.ranges.filter(isOwn) }));
}
