import type { RunResult, TestCaseResult, TestFile } from '@quipt/protocol';
import type { RunStartOptions } from '../base-reporter';
import { formatFileLabel } from '../text/header';
import { formatTotals } from '../text/totals';
import { Footer } from './footer';
import { badge, palette } from './palette';

const REDRAW_INTERVAL = 100;
const BAR_WIDTH = 40;

const COUNTERS = {
  failed: 'numFailedTests',
  passed: 'numPassedTests',
  pending: 'numPendingTests',
  todo: 'numTodoTests',
} as const;

type Counts = Record<TestCaseResult['status'], number>;

const keyOf = ({ path, context }: TestFile) => `${context.config.id}\0${path}`;

/** The running files and the totals so far, kept at the bottom of the terminal. */
export class Progress {
  readonly #footer = new Footer();
  readonly #running = new Map<string, { file: TestFile; counts: Counts }>();
  readonly #timer = setInterval(() => this.#redraw(), REDRAW_INTERVAL).unref();
  readonly #estimatedTime: number;
  readonly #showTotals: boolean;
  #run: RunResult;
  #drawnAt = 0;

  constructor(run: RunResult, options: RunStartOptions) {
    this.#run = run;
    this.#estimatedTime = options.estimatedTime;
    this.#showTotals = options.showStatus;
  }

  fileStarted(file: TestFile): void {
    this.#running.set(keyOf(file), { file, counts: { failed: 0, passed: 0, pending: 0, todo: 0 } });
    // A file that runs in this process can keep the timer from firing.
    if (Date.now() - this.#drawnAt >= REDRAW_INTERVAL) this.#redraw();
  }

  testFinished(file: TestFile, { status }: TestCaseResult): void {
    const running = this.#running.get(keyOf(file));
    if (running) running.counts[status]++;
  }

  fileFinished(file: TestFile, run: RunResult): void {
    this.#running.delete(keyOf(file));
    this.#run = run;
  }

  print(text: string): void {
    this.#footer.print(text);
  }

  close(): void {
    clearInterval(this.#timer);
    this.#footer.close();
  }

  #redraw(): void {
    this.#drawnAt = Date.now();
    const label = badge('RUNS', 'yellow');
    const files = [...this.#running.values()].map(
      ({ file }) => `${label} ${formatFileLabel(file.path, file.context.config)}`,
    );
    this.#footer.show(['', ...files, ...(this.#showTotals ? this.#totals() : [])]);
  }

  #totals(): string[] {
    const run = { ...this.#run };
    for (const { counts } of this.#running.values()) {
      for (const status of Object.keys(counts) as (keyof Counts)[]) {
        run[COUNTERS[status]] += counts[status];
        run.numTotalTests += counts[status];
      }
    }
    const totals = formatTotals(run, { estimatedTime: this.#estimatedTime, roundTime: true });
    return ['', ...totals.split('\n'), ...this.#bar()];
  }

  #bar(): string[] {
    const elapsed = (Date.now() - this.#run.startTime) / 1000;
    if (this.#estimatedTime <= 2 || elapsed >= this.#estimatedTime) return [];
    const done = Math.floor((elapsed / this.#estimatedTime) * BAR_WIDTH);
    const { green, white } = palette();
    return [green('█'.repeat(done)) + white('█'.repeat(BAR_WIDTH - done))];
  }
}
