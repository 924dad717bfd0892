import type { GlobalConfig, RunResult } from '@quipt/protocol';
import { palette } from '../terminal/palette';
import { alignColumns } from '../text/table';
import { ConsoleReporter } from './console-reporter';

const ROWS = 5;

/** Prints where the time went, for `--profile`. */
export class ProfileReporter extends ConsoleReporter {
  constructor(private readonly config: GlobalConfig) {
    super();
  }

  override async onRunComplete(_contexts: unknown, run: RunResult): Promise<void> {
    const { profileTables } = await import('../profile-tables');
    const tables = profileTables(run, this.config.rootDir, ROWS);
    if (tables.length === 0) return this.log('\nThere is no profile: no file was measured.');
    const { bold, dim } = palette();
    for (const { title, note, headings, rows } of tables) {
      const [head = '', ...body] = alignColumns([headings, ...rows]);
      this.log(['', bold(title) + (note && dim(` (${note})`)), dim(head), ...body].join('\n'));
    }
    // The summary counts on a listing of tests, or a failure, to have ended in a blank line.
    if (this.config.verbose || run.testResults.at(-1)?.numFailingTests) this.log('');
  }
}
