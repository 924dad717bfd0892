import type { GlobalConfig, RunResult } from '@quipt/protocol';
import { Key } from '../terminal/keys';
import { bold, dim } from '../terminal/style';
import type { Terminal } from '../terminal/terminal';
import { pressLine } from '../terminal/usage';
import type { ConfigUpdate, UpdateConfigAndRun, UsageInfo, WatchHooks, WatchPlugin } from './api';

interface Failure {
  path: string;
  fullName: string;
}

const WORDS = {
  snapshots: {
    title: 'Snapshot',
    noun: 'snapshot',
    done: 'updated',
    prompt: 'update failing snapshots interactively',
  },
  tests: { title: 'Test', noun: 'test', done: 'fixed', prompt: 'run failing tests interactively' },
};

function failuresIn({ testResults }: RunResult, onlySnapshots: boolean): Failure[] {
  return testResults
    .filter(({ snapshot }) => !onlySnapshots || snapshot.unmatched > 0)
    .flatMap(({ testFilePath: path, testResults: tests }) =>
      tests.filter(({ status }) => status === 'failed').map(({ fullName }) => ({ path, fullName })),
    );
}

const only = ({ path, fullName }: Failure): ConfigUpdate => ({
  testPathPatterns: [path],
  testNamePattern: `^${fullName.replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&')}$`,
});

/** The `i` key: steps through the failed snapshots, or else the failed tests, one test at a time. */
export class Review implements WatchPlugin {
  #subject: keyof typeof WORDS = 'tests';
  /** What the last ordinary run left to review. */
  #failures: Failure[] = [];
  #remaining: Failure[] = [];
  #skipped = 0;
  #open: { update: UpdateConfigAndRun; close(): void } | undefined;

  constructor(private readonly terminal: Terminal) {}

  apply(hooks: WatchHooks): void {
    hooks.onTestRunComplete((result) => {
      if (this.#open) return this.#judge(result);
      const snapshots = failuresIn(result, true);
      this.#subject = snapshots.length > 0 ? 'snapshots' : 'tests';
      this.#failures = snapshots.length > 0 ? snapshots : failuresIn(result, false);
    });
  }

  getUsageInfo(): UsageInfo | undefined {
    return this.#failures.length > 0
      ? { key: 'i', prompt: WORDS[this.#subject].prompt }
      : undefined;
  }

  run(
    { testPathPatterns, testNamePattern = '' }: GlobalConfig,
    update: UpdateConfigAndRun,
  ): Promise<void> {
    return new Promise((resolve) => {
      const close = () => {
        this.#open = undefined;
        update({ testPathPatterns, testNamePattern });
        resolve();
      };
      this.#open = { update, close };
      this.#restart();
    });
  }

  onKey(key: string): void {
    const [current] = this.#remaining;
    if (key === 'q' || key === Key.escape || (key === Key.enter && !current)) this.#open?.close();
    else if (key === 'r') this.#restart();
    else if (!current) return;
    else if (key === Key.enter) this.#open?.update();
    else if (key === 'u' && this.#subject === 'snapshots')
      this.#open?.update({ updateSnapshot: 'all' });
    else if (key === 's') {
      this.#skipped++;
      this.#remaining.shift();
      this.#showNext();
    }
  }

  #restart(): void {
    this.#remaining = [...this.#failures];
    this.#skipped = 0;
    this.#showNext();
  }

  /** Stays with a test that still fails, and moves on from one that now passes. */
  #judge(result: RunResult): void {
    if (result.wasInterrupted || this.#remaining.length === 0) return;
    if (result.numFailedTestSuites > 0) return this.#drawProgress();
    this.#remaining.shift();
    this.#showNext();
  }

  #showNext(): void {
    const [next] = this.#remaining;
    if (next) return this.#open?.update(only(next));
    const { title, done } = WORDS[this.#subject];
    const total = this.#failures.length;
    const counts = { reviewed: total, [done]: total - this.#skipped, skipped: this.#skipped };
    this.terminal.clear();
    this.#draw(`Interactive ${title} Result`, counts, [
      pressLine('r', `restart Interactive ${title} Mode`),
      pressLine('Enter', 'return to watch mode'),
    ]);
  }

  #drawProgress(): void {
    const { title } = WORDS[this.#subject];
    const canUpdate = this.#subject === 'snapshots';
    this.#draw(
      `Interactive ${title} Progress`,
      { remaining: this.#remaining.length, skipped: this.#skipped },
      [
        ...(canUpdate ? [pressLine('u', 'update failing snapshots for this test')] : []),
        pressLine('s', 'skip the current test'),
        pressLine('q', `quit Interactive ${title} Mode`),
        pressLine('Enter', 'trigger a test run'),
      ],
    );
  }

  #draw(heading: string, counts: Record<string, number>, keys: string[]): void {
    const { noun } = WORDS[this.#subject];
    const tally = Object.entries(counts)
      .filter(([, count]) => count > 0)
      .map(([state, count]) => `${count} ${noun}${count === 1 ? '' : 's'} ${state}`);
    const lines = [
      '',
      bold(heading),
      `${dim(' ›')} ${tally.join(', ')}`,
      '',
      bold('Watch Usage'),
      ...keys,
    ];
    this.terminal.write(`${lines.join('\n')}\n`);
  }
}
