import { gzipSync } from 'node:zlib';
import type { FileResult } from '@quipt/protocol';
import type { FinishedFile, FinishedRun } from '../files/collecting-reporter';
import { relativePath } from '../text/paths';
import { FORMAT, type Header, type StoredFile } from './format';
import { readOrigin } from './origin';
import type { TextTable } from './text-table';

/** A thrown value may hold what JSON cannot: a BigInt is spelled out, and a cycle loses the value. */
function storable(value: unknown): unknown {
  const spell = (_key: string, part: unknown) => (typeof part === 'bigint' ? `${part}n` : part);
  try {
    return JSON.parse(JSON.stringify(value, spell));
  } catch {
    return undefined;
  }
}

function storableResult(result: FileResult): StoredFile['result'] {
  const { testExecError, testResults } = result;
  const rebuiltOnReading = {
    coverage: undefined,
    failureMessage: undefined,
    testFilePath: undefined,
    v8Coverage: undefined,
  };
  return {
    ...result,
    ...rebuiltOnReading,
    testExecError: testExecError && { ...testExecError, code: storable(testExecError.code) },
    testResults: testResults.map((test) =>
      test.failureDetails.length === 0
        ? test
        : { ...test, failureDetails: test.failureDetails.map(storable) },
    ),
  };
}

function store({ file, result }: FinishedFile, rootDir: string, layouts: TextTable): StoredFile {
  const { config } = file.context;
  const locate = (path: string, layout: string) => ({
    path: relativePath(rootDir, path),
    layout: layouts.indexOf(layout),
  });
  const coverage = result.coverage && Object.entries(result.coverage);
  return {
    path: relativePath(rootDir, file.path),
    project: {
      rootDir: relativePath(rootDir, config.rootDir),
      displayName: config.displayName?.name ?? null,
    },
    result: storableResult(result),
    coverage: coverage?.map(([path, { layout, counts }]) => ({ ...locate(path, layout), counts })),
    v8Coverage: result.v8Coverage?.map(({ path, layout, functions }) => ({
      ...locate(path, layout),
      functions,
    })),
  };
}

/** The bytes of a shard's blob. */
export function writeBlob(
  { config, files, run }: FinishedRun,
  layouts: TextTable,
  allFiles = files.map(({ file }) => file.path),
): Uint8Array {
  const { rootDir } = config;
  const relative = (path: string) => relativePath(rootDir, path);
  const stored = files.map((file) => store(file, rootDir, layouts));
  const header: Header = {
    quiptBlob: FORMAT,
    ...(config.shard ?? { shardIndex: 1, shardCount: 1 }),
    rootDir,
    allFiles: allFiles.map(relative).sort(),
    settings: {
      testNamePattern: config.testNamePattern ?? null,
      coverageProvider: config.collectCoverage ? config.coverageProvider : null,
    },
    // From the start of the process, since `globalSetup` may write files too.
    origin: readOrigin(rootDir, performance.timeOrigin),
    fileCount: stored.length,
    seed: config.seed,
    startTime: run.startTime,
    endTime: Date.now(),
    wasInterrupted: run.wasInterrupted,
    runExecError: run.runExecError,
    removedSnapshotFiles: run.snapshot.filesRemovedList.map(relative),
    layouts: layouts.texts,
  };
  const lines = [header, ...stored].map((line) => Buffer.from(`${JSON.stringify(line)}\n`));
  return gzipSync(Buffer.concat(lines));
}
