import { resolve } from 'node:path';
import { UsageError } from '@quipt/protocol';
import type { FileResult, GlobalConfig, Reporter, RunResult, TestFile } from '@quipt/protocol';
import { replaceFile } from '@quipt/text-file';

export interface FinishedFile {
  file: TestFile;
  result: FileResult;
}

/** What a report is made from. */
export interface FinishedRun {
  config: GlobalConfig;
  files: FinishedFile[];
  run: RunResult;
}

/** Reads an option that has to be text. */
export function textOption(options: Record<string, unknown>, name: string): string | undefined {
  const value = options[name];
  if (value === undefined || (typeof value === 'string' && value !== '')) return value;
  throw new UsageError(
    `The reporter option ${name} must be a non-empty string, but is ${JSON.stringify(value)}.`,
  );
}

/** An option's path, taken from `rootDir`. */
export function pathOption(options: Record<string, unknown>, name: string, rootDir: string) {
  const path = textOption(options, name);
  return path && resolve(rootDir, path.replace(/^<rootDir>/, '.'));
}

/** Writes one file once the run is over. Subclasses load their format only then. */
export abstract class CollectingReporter implements Reporter {
  readonly #config: GlobalConfig;
  readonly #files: FinishedFile[] = [];
  protected abstract readonly outputFile: string;
  protected readonly showsRunFailures: boolean = true;

  constructor(globalConfig: GlobalConfig) {
    this.#config = globalConfig;
  }

  onTestResult(file: TestFile, result: FileResult): void {
    this.#files.push({ file, result: this.keep(result) });
  }

  onRunComplete(_contexts: unknown, run: RunResult): Promise<void> {
    return this.#write(run);
  }

  /** Writing only now would hide the file from the reporters after this one, so it is written again. */
  async onVerdict(run: RunResult): Promise<void> {
    if (run.runFailures && this.showsRunFailures) await this.#write(run);
  }

  async #write(run: RunResult): Promise<void> {
    const content = await this.render({ config: this.#config, files: this.#files, run });
    try {
      replaceFile(this.outputFile, content);
    } catch (cause) {
      throw new UsageError(
        `Could not write the report ${this.outputFile}: ${(cause as Error).message}\nChoose a writable place in the reporter's options.`,
        { cause },
      );
    }
  }

  /** Copies what the report needs, since logs and coverage are released after each file. */
  protected keep(result: FileResult): FileResult {
    return { ...result, coverage: undefined, v8Coverage: undefined };
  }

  protected abstract render(finished: FinishedRun): Promise<string | Uint8Array>;
}
