import { join } from 'node:path';
import type { FileResult, GlobalConfig, ReporterContext } from '@quipt/protocol';
import { CollectingReporter, pathOption, type FinishedRun } from '../files/collecting-reporter';
import { TextTable } from './text-table';

/** Where shards write their reports, and where a merge looks for them, unless told otherwise. */
export const defaultBlobDirectory = (rootDir: string): string => join(rootDir, '.quipt', 'blobs');

/** Records a shard's results for `--mergeReports`. Option: `outputDirectory`. */
export class BlobReporter extends CollectingReporter {
  protected readonly outputFile: string;
  /** A merge judges coverage and snapshots for itself. */
  protected override readonly showsRunFailures = false;
  readonly #unshardedFiles: string[] | undefined;
  readonly #layouts = new TextTable();

  constructor(
    globalConfig: GlobalConfig,
    options: Record<string, unknown> = {},
    context: Partial<ReporterContext> = {},
  ) {
    super(globalConfig);
    const { rootDir, shard: { shardIndex, shardCount } = { shardIndex: 1, shardCount: 1 } } =
      globalConfig;
    const folder = pathOption(options, 'outputDirectory', rootDir) ?? defaultBlobDirectory(rootDir);
    this.outputFile = join(folder, `shard-${shardIndex}-of-${shardCount}.blob`);
    this.#unshardedFiles = context.unshardedFiles;
  }

  /** Keeps coverage too, with one copy of each layout. */
  protected override keep(result: FileResult): FileResult {
    const share = <Packed extends { layout: string }>(packed: Packed): Packed => ({
      ...packed,
      layout: this.#layouts.share(packed.layout),
    });
    const entries = result.coverage && Object.entries(result.coverage);
    return {
      ...result,
      coverage: entries && Object.fromEntries(entries.map(([path, file]) => [path, share(file)])),
      v8Coverage: result.v8Coverage?.map(share),
    };
  }

  protected async render(finished: FinishedRun): Promise<Uint8Array> {
    return (await import('./write')).writeBlob(finished, this.#layouts, this.#unshardedFiles);
  }
}
