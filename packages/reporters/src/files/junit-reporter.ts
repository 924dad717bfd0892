import { join } from 'node:path';
import type { GlobalConfig } from '@quipt/protocol';
import { CollectingReporter, pathOption, textOption } from './collecting-reporter';
import type { FinishedRun } from './collecting-reporter';

/** Writes JUnit XML. Options: `outputFile` (`junit.xml`) and `suiteName`. */
export class JUnitReporter extends CollectingReporter {
  protected readonly outputFile: string;
  readonly #suiteName: string;

  constructor(globalConfig: GlobalConfig, options: Record<string, unknown> = {}) {
    super(globalConfig);
    const { rootDir } = globalConfig;
    this.outputFile = pathOption(options, 'outputFile', rootDir) ?? join(rootDir, 'junit.xml');
    this.#suiteName = textOption(options, 'suiteName') ?? 'quipt tests';
  }

  protected async render(finished: FinishedRun): Promise<string> {
    return (await import('./junit')).renderJUnit(finished, this.#suiteName);
  }
}
