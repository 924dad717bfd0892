import { basename, join } from 'node:path';
import type { GlobalConfig } from '@quipt/protocol';
import { CollectingReporter, pathOption, textOption } from './collecting-reporter';
import type { FinishedRun } from './collecting-reporter';

/** Writes one self-contained page. Options: `outputFile` (`.quipt/report.html`) and `title`. */
export class HtmlReporter extends CollectingReporter {
  protected readonly outputFile: string;
  readonly #title: string;

  constructor(globalConfig: GlobalConfig, options: Record<string, unknown> = {}) {
    super(globalConfig);
    const { rootDir } = globalConfig;
    this.outputFile =
      pathOption(options, 'outputFile', rootDir) ?? join(rootDir, '.quipt', 'report.html');
    this.#title = textOption(options, 'title') ?? basename(rootDir);
  }

  protected async render(finished: FinishedRun): Promise<string> {
    return (await import('./html/document')).renderHtml(finished, this.#title);
  }
}
