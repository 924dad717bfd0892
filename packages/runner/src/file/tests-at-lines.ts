import type { DescribeBlock, TestEntry } from '@quipt/circus';
import { UsageError } from '@quipt/protocol';
import { readText } from '@quipt/text-file';
import { placesIn } from '../errors/stack-text';

interface LineRange {
  first: number;
  last: number;
}

const isStatement = (type: unknown): boolean =>
  typeof type === 'string' && /(?<!Block)Statement$|^(Variable|Function)Declaration$/.test(type);

/** The lines of every statement of a file, each before those inside it. */
function statementsOf(path: string): LineRange[] {
  const { parseSync } = require('oxc-parser') as typeof import('oxc-parser');
  const source = readText(path);
  const lineStarts = [0, ...Array.from(source.matchAll(/\n/g), ({ index }) => index + 1)];
  const lineAt = (offset: number): number => lineStarts.findLastIndex((at) => at <= offset) + 1;

  const ranges: LineRange[] = [];
  const visit = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) return;
    const { type, start, end } = value as { type?: unknown; start: number; end: number };
    if (isStatement(type)) ranges.push({ first: lineAt(start), last: lineAt(end - 1) });
    Object.values(value).forEach(visit);
  };
  visit(parseSync(path, source, /\.[cm]?js$/.test(path) ? { lang: 'jsx' } : {}).program);
  return ranges;
}

/** The lines on which a test and its blocks were declared, calls through helpers included. */
function linesOf(path: string, test: TestEntry): number[] {
  const lines: number[] = [];
  for (let node: TestEntry | DescribeBlock | undefined = test; node; node = node.parent) {
    lines.push(...placesIn(path, node.asyncError?.stack).map(({ line }) => line));
  }
  return lines;
}

/**
 * The tests that `file:line` means: all that the innermost statement around the line declared.
 * So a line inside a test means that test, and a table or a loop means all of its tests.
 */
export function testsAtLines(path: string, lines: number[], tests: TestEntry[]): Set<TestEntry> {
  const statements = statementsOf(path).reverse();
  const declared = tests.map((test) => ({ test, at: linesOf(path, test) }));
  const holds = ({ first, last }: LineRange, line: number): boolean =>
    first <= line && line <= last;

  function testsAt(line: number): TestEntry[] {
    for (const range of statements.filter((each) => holds(each, line))) {
      const inside = declared.filter(({ at }) => at.some((each) => holds(range, each)));
      if (inside.length > 0) return inside.map(({ test }) => test);
    }
    throw new UsageError(
      `No test or describe block is at ${path}:${line}. Name a line inside one.`,
    );
  }
  return new Set(lines.flatMap(testsAt));
}
