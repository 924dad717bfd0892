import fs from 'node:fs';
import type { SnapshotStateOptions } from '../state/types';
import type { MethodCall } from './calls';
import { projectFrames } from './frames';
import { formatWithPrettier, loadPrettier } from './prettier';
import { SourceFile } from './source-file';

const { existsSync } = fs;

/** An inline snapshot that waits to be written. */
export interface InlineSnapshot {
  value: string;
  /** The source-mapped stack of the matcher's call. */
  stack: string;
  /** Whether the call already has a snapshot. */
  replaces: boolean;
}

/** Writes snapshots into their sources, and changes nothing else. */
export function saveInline(snapshots: InlineSnapshot[], options: SnapshotStateOptions): void {
  for (const file of editSources(snapshots, options.testPath)) file.save();
}

/** Like {@link saveInline}, then formats with the project's Prettier if there is one. */
export async function saveInlineFormatted(
  snapshots: InlineSnapshot[],
  { prettierPath, rootDir = '.', testPath }: SnapshotStateOptions,
): Promise<void> {
  const prettier = prettierPath ? loadPrettier(prettierPath, rootDir) : undefined;
  for (const file of editSources(snapshots, testPath)) {
    if (prettier) await formatWithPrettier(prettier, file);
    file.save();
  }
}

function editSources(snapshots: InlineSnapshot[], testPath: string | undefined): Set<SourceFile> {
  const sources = new Map<string, SourceFile>();
  const open = (path: string) => {
    if (!sources.has(path)) sources.set(path, new SourceFile(path));
    return sources.get(path)!;
  };
  const edited = new Set<SourceFile>();
  for (const { value, stack, replaces } of snapshots) {
    const { file, call } = findCallSite(stack, testPath, open);
    file.assign(call, value, replaces);
    edited.add(file);
  }
  for (const file of edited) file.insertSnapshots();
  return edited;
}

/** The innermost call of a matcher. Frames within a custom matcher may come before it. */
function findCallSite(
  stack: string,
  testPath: string | undefined,
  open: (path: string) => SourceFile,
): { file: SourceFile; call: MethodCall } {
  const frames = projectFrames(stack, testPath).filter((frame) => existsSync(frame.file));
  let likely;
  for (const frame of frames) {
    const file = open(frame.file);
    const call = file.callAt(frame);
    if (call?.isMatcher) return { file, call };
    // A custom matcher on an `expect` that goes by another name.
    if (call && /^to[A-Z]/.test(call.name)) likely ??= { file, call };
  }
  if (likely) return likely;
  const place = frames[0] ? ` at ${frames[0].file}:${frames[0].line}:${frames[0].column}` : '';
  throw new Error(
    `Cannot write an inline snapshot: there is no call of a matcher${place}. ` +
      'Did the file change during the run, or does its transformer give no source map?',
  );
}
