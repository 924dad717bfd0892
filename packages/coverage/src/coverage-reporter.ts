import { styleText } from 'node:util';
import type { FileResult, GlobalConfig, ProjectConfig, Reporter } from '@quipt/protocol';
import type { ReporterContext, RunResult, TestFile } from '@quipt/protocol';
import type { CoverageScope } from '@quipt/project-transformer';
import type { CoverageMap } from 'istanbul-lib-coverage';
import type { Collector } from './collector';
import { IstanbulCollector } from './istanbul-collector';
import { libraries } from './libraries';
import { checkThresholds } from './thresholds';
import { V8Collector } from './v8-collector';
import { writeReports } from './write-reports';

export interface CoverageContext extends Partial<ReporterContext> {
  /** Every file of a project, among which to find those that no test loaded. */
  listFiles(config: ProjectConfig): string[];
}

const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

/** Merges the coverage of a run, writes its reports and holds it to the thresholds. */
export class CoverageReporter implements Reporter {
  readonly #config: GlobalConfig;
  readonly #context: CoverageContext;
  readonly #scope: CoverageScope;
  readonly #collector: Collector;
  readonly #stderr = process.stderr.write.bind(process.stderr);
  #error?: Error;

  constructor(globalConfig: GlobalConfig, _options: unknown, context: CoverageContext) {
    const { changedFiles, sourcesRelatedToTestsInChangedFiles: related } = context;
    this.#config = globalConfig;
    this.#context = context;
    this.#scope = {
      globalConfig,
      changedFiles: changedFiles && [...changedFiles],
      relatedSources: related && [...related],
    };
    this.#collector =
      globalConfig.coverageProvider === 'v8'
        ? new V8Collector()
        : new IstanbulCollector(this.#scope);
  }

  onTestResult(_file: TestFile, result: FileResult): void {
    this.#collector.add(result);
  }

  async onRunComplete(contexts: Set<TestFile['context']>, run: RunResult): Promise<void> {
    await this.#addUnloadedFiles(contexts);
    const map = await this.#collector.finish();
    run.coverageMap = map;
    this.#writeReports(map);
    this.#checkThresholds(map);
  }

  getLastError(): Error | undefined {
    return this.#error;
  }

  async #addUnloadedFiles(contexts: Set<TestFile['context']>): Promise<void> {
    if (this.#config.collectCoverageFrom.length === 0) return;
    const { shouldInstrument } = libraries.transform();
    const added = new Set<string>();
    for (const { config } of contexts) {
      for (const path of this.#context.listFiles(config)) {
        if (this.#collector.has(path) || added.has(path)) continue;
        if (!shouldInstrument(path, config, this.#scope)) continue;
        added.add(path);
        await this.#collector.addUnloaded(path, config).catch((error: unknown) => {
          this.#complain(`Failed to collect coverage from ${path}\nERROR: ${messageOf(error)}`);
        });
      }
    }
  }

  #writeReports(map: CoverageMap): void {
    const { coverageReporters: chosen, useStderr } = this.#config;
    const coverageReporters = chosen.length === 0 && !useStderr ? ['text-summary'] : chosen;
    try {
      writeReports(map, { ...this.#config, coverageReporters });
    } catch (error) {
      // As in Jest, the tests' verdict stands.
      this.#complain(`Failed to write coverage reports:\nERROR: ${messageOf(error)}`);
    }
  }

  #checkThresholds(map: CoverageMap): void {
    const { coverageThreshold, reporters, shard } = this.#config;
    const awaitsMerge = shard && reporters?.some(([name]) => name === 'blob');
    if (!coverageThreshold || awaitsMerge) return;
    const misses = checkThresholds(map, coverageThreshold).join('\n');
    if (misses === '') return;
    this.#error = Object.assign(new Error(misses), { name: 'CoverageThresholdError' });
    this.#complain(misses);
  }

  #complain(text: string): void {
    this.#stderr(`${styleText('red', text, { stream: process.stderr })}\n`);
  }
}
