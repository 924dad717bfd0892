import type { TestCaseResult, TestStatus } from '@quipt/protocol';
import { palette } from '../terminal/palette';

interface Block {
  tests: TestCaseResult[];
  children: Map<string, Block>;
}

function groupByBlock(tests: readonly TestCaseResult[]): Block {
  const root: Block = { tests: [], children: new Map() };
  for (const test of tests) {
    let block = root;
    for (const title of test.ancestorTitles) {
      let child = block.children.get(title);
      if (!child) block.children.set(title, (child = { tests: [], children: new Map() }));
      block = child;
    }
    block.tests.push(test);
  }
  return root;
}

/** Lays tests out under their `describe` titles: a block's own tests first, then its blocks. */
export function layOutTree(
  tests: readonly TestCaseResult[],
  formatTests: (tests: TestCaseResult[]) => string[],
  margin = '  ',
): string[] {
  const lines: string[] = [];
  const visit = (block: Block, padding: string) => {
    for (const line of formatTests(block.tests)) lines.push(padding + line);
    for (const [title, child] of block.children) {
      if (title) lines.push(padding + title);
      visit(child, `${padding}  `);
    }
  };
  visit(groupByBlock(tests), margin);
  return lines;
}

export function statusIcons(): Record<TestStatus, string> {
  const style = palette();
  const windows = process.platform === 'win32';
  return {
    failed: style.red(windows ? '×' : '✕'),
    passed: style.green(windows ? '√' : '✓'),
    pending: style.yellow('○'),
    todo: style.magenta('✎'),
  };
}

export const titleWithTime = ({ title, duration }: TestCaseResult): string =>
  duration ? `${title} (${Math.round(duration)} ms)` : title;

function noteOn({ flaky, skipReason }: TestCaseResult): string {
  const note = flaky ? 'flaky' : skipReason;
  return note ? palette().yellow(` [${note}]`) : '';
}

/** The verbose listing. Unless `expand`, tests that did not run come last in their block. */
export function formatTestTree(tests: readonly TestCaseResult[], expand: boolean): string[] {
  const { dim } = palette();
  const icons = statusIcons();
  const timed = (test: TestCaseResult) =>
    `${icons[test.status]} ${dim(titleWithTime(test))}${noteOn(test)}`;
  const notRun = (block: TestCaseResult[], status: TestStatus, word: string) =>
    block
      .filter((test) => test.status === status)
      .map((test) => `${icons[status]} ${dim(`${word} ${test.title}`)}${noteOn(test)}`);

  return layOutTree(tests, (block) =>
    expand
      ? block.map(timed)
      : block
          .filter(({ status }) => status === 'passed' || status === 'failed')
          .map(timed)
          .concat(notRun(block, 'pending', 'skipped'), notRun(block, 'todo', 'todo')),
  );
}
