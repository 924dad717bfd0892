import { existsSync, readFileSync, unlinkSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import { fromText, type FileQuestions } from '@quipt/page-protocol/internal';
import { saveInlineFormatted, type InlineSnapshot } from '@quipt/snapshot/internal';
import { readTextFile, writeTextFile, type TextFile } from '@quipt/text-file';
import type { Project } from './project';

/** The disk as one test file's page sees it: the project's modules, and the file's snapshots. */
export class Files implements FileQuestions {
  constructor(
    private readonly project: Project,
    private readonly snapshotPath: string,
  ) {}

  exists(path: string): boolean {
    return this.#mayRead(path) && existsSync(path);
  }

  read(path: string): TextFile {
    return readTextFile(this.#readable(path));
  }

  readBytes(path: string): string {
    return readFileSync(this.#readable(path), 'base64');
  }

  write(path: string, file: Pick<TextFile, 'text' | 'encoding'>): void {
    writeTextFile(this.#writable(path), file);
  }

  remove(path: string): void {
    unlinkSync(this.#writable(path));
  }

  // The page waits for the answer, however long it takes.
  // eslint-disable-next-line @typescript-eslint/no-misused-promises
  saveInline(text: string): Promise<void> {
    const snapshots = fromText<InlineSnapshot[]>(text);
    for (const { path } of snapshots.flatMap(({ trail }) => trail)) this.#readable(path);
    return saveInlineFormatted(snapshots, this.project.config);
  }

  parse(path: string, source: string, options: object): object {
    const { parseSync } = require('oxc-parser') as typeof import('oxc-parser');
    const withoutBigInts = (_: string, value: unknown) =>
      typeof value === 'bigint' ? null : value;
    return JSON.parse(
      JSON.stringify(parseSync(path, source, options).program, withoutBigInts),
    ) as object;
  }

  #mayWrite(path: string): boolean {
    return path === this.snapshotPath || this.#mayBeFileSnapshot(path);
  }

  /** A test names these itself, so they can be anywhere in the project, but for its hidden files. */
  #mayBeFileSnapshot(path: string): boolean {
    if (!this.project.hasFileSnapshots) return false;
    const fromRoot = relative(this.project.config.rootDir, path);
    const isOffLimits = (step: string): boolean => step.startsWith('.') || step === 'node_modules';
    return !isAbsolute(fromRoot) && !fromRoot.split(sep).some(isOffLimits);
  }

  #mayRead(path: string): boolean {
    return this.project.has(path) || this.#mayWrite(path);
  }

  #readable(path: string): string {
    if (this.#mayRead(path)) return path;
    throw new Error(`A page may not read ${path}, which no import of the project leads to.`);
  }

  #writable(path: string): string {
    if (this.#mayWrite(path)) return path;
    throw new Error(
      `A page may not change ${path}, which is no snapshot file. ` +
        'Those of toMatchFileSnapshot() have to be in the project, and not hidden.',
    );
  }
}
