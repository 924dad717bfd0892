import { dirname, resolve } from 'node:path';
import { keyOf, possibleOwners, spellOut } from '../file/format';
import { SnapshotFile, type UpdateMode } from '../file/snapshot-file';
import { WholeFiles } from '../file/whole-files';
import { saveInline, saveInlineFormatted, type InlineSnapshot } from '../inline/save';
import { createTracer, type Trail } from '../inline/trail';
import { padLines, serialize, unpadLines, type SnapshotSerializer } from '../print/serialize';
import { Attempts } from './attempts';
import type {
  FileMatchOptions,
  FileMatchResult,
  MatchOptions,
  MatchResult,
  SnapshotCounts,
  SnapshotStateOptions,
  TestIdentity,
} from './types';

const DEFAULT_FORMAT = { escapeString: false, printBasicPrototype: false };

type Outcome = 'added' | 'matched' | 'unmatched' | 'updated';

/** The snapshots of one test file during its run. It touches no file until one is needed. */
export class SnapshotState {
  added = 0;
  matched = 0;
  unmatched = 0;
  updated = 0;
  expand: boolean;
  readonly snapshotFormat: Record<string, unknown>;

  // Private in Jest, but matchers such as jest-image-snapshot and jest-file-snapshot rely on them.
  readonly _counters: Map<string, number>;
  readonly _snapshotPath: string;
  _updateSnapshot: UpdateMode;

  readonly #options: SnapshotStateOptions;
  readonly #attempts = new Attempts();
  readonly #serializers: SnapshotSerializer[] = [];
  readonly #inline = new Set<InlineSnapshot>();
  /** The tests that did not get to check their snapshots. */
  readonly #excused = new Set<string>();
  #trace: ((stack?: string) => Trail) | undefined;
  #loaded: SnapshotFile | undefined;
  #wholeFiles: WholeFiles | undefined;

  constructor(snapshotPath: string, options: SnapshotStateOptions) {
    this.#options = options;
    this.expand = options.expand ?? false;
    this.snapshotFormat = options.snapshotFormat ?? DEFAULT_FORMAT;
    this._counters = this.#attempts.counts;
    this._snapshotPath = snapshotPath;
    this._updateSnapshot = options.updateSnapshot;
  }

  get _snapshotData(): Record<string, string> {
    return this.#file.entries;
  }

  get _uncheckedKeys(): Set<string> {
    return this.#file.unchecked;
  }

  get #file(): SnapshotFile {
    if (!this.#loaded) this.#options.onSourceRead?.(this._snapshotPath);
    return (this.#loaded ??= new SnapshotFile(this._snapshotPath, this._updateSnapshot));
  }

  /** Adds a serializer for this file. The last one added has the first say. */
  addSerializer(serializer: SnapshotSerializer): void {
    this.#serializers.unshift(serializer);
  }

  /** A value as this file's snapshots hold it. `format` goes over `snapshotFormat`. */
  serialize(value: unknown, format?: Record<string, unknown>): string {
    return serialize(value, this.#serializers, { ...this.snapshotFormat, ...format });
  }

  /** Compares a value with its snapshot, and where the update mode allows, records it instead. */
  match(options: MatchOptions): MatchResult {
    const { testName, isInline, testIdentity: test = testName } = options;
    const count = this.#attempts.next(testName, test);
    const key = options.key ?? keyOf(testName, count);
    if (!isInline) this.#check(key, test);
    const actual = padLines(this.serialize(options.received));
    const expected = isInline ? options.inlineSnapshot : this.#file.entries[key];
    const pass = actual === expected;
    if (!pass && !isInline) this.#file.assertIntact(key, actual);

    if (!options.testFailing) {
      const outcome = pass ? 'matched' : this.#outcomeOfMismatch(expected);
      this.#tally(outcome, test);
      if (outcome === 'added' || outcome === 'updated') {
        if (isInline) this.#recordInline(actual, options, test);
        else this.#recordInFile(key, actual, test);
      }
      if (outcome !== 'unmatched') return { actual: '', count, expected: '', key, pass: true };
    }
    return {
      actual: unpadLines(actual),
      count,
      expected: expected && unpadLines(expected),
      key,
      pass,
    };
  }

  /** Like {@link match}, for a snapshot that is a whole file. A string is kept as it is. */
  matchFile(options: FileMatchOptions): FileMatchResult {
    const { received, testName, testIdentity: test = testName } = options;
    const { testPath, onSourceRead } = this.#options;
    const path = resolve(dirname(testPath ?? this._snapshotPath), options.path);
    if (path === testPath || path === this._snapshotPath) {
      throw new Error(`A file snapshot would overwrite ${path}. Give it a file of its own.`);
    }
    const files = (this.#wholeFiles ??= new WholeFiles(onSourceRead));
    const actual = typeof received === 'string' ? received : this.serialize(received);
    const expected = files.expected(path, actual);
    const pass = actual === expected;
    const isContested = !pass && files.isSettled(path);
    if (options.testFailing) return { pass, actual, expected, isContested };

    const outcome = pass
      ? 'matched'
      : isContested
        ? 'unmatched'
        : this.#outcomeOfMismatch(expected);
    this.#tally(outcome, test);
    if (outcome !== 'unmatched') this.#attempts.onUndo(test, files.settle(path, actual));
    return { pass: outcome !== 'unmatched', actual, expected, isContested };
  }

  /** Counts a snapshot as failed without comparing it, and gives its key. */
  fail(testName: string, _received?: unknown, key?: string, test: TestIdentity = testName): string {
    const count = this.#attempts.next(testName, test);
    key ??= keyOf(testName, count);
    this.#check(key, test);
    this.#tally('unmatched', test);
    return key;
  }

  /** Keeps the snapshots of a test that was skipped or that failed from being obsolete. */
  markSnapshotsAsCheckedForTest(testName: string): void {
    this.#excused.add(testName);
  }

  /** Forgets what a test did, before it is tried again. Without one, forgets every test. */
  clear(test?: TestIdentity): void {
    this.#attempts.undo(test);
  }

  /** The keys of the obsolete snapshots, as far as the run has come. */
  getUncheckedKeys(): string[] {
    const { unchecked } = this.#file;
    if (unchecked.size === 0) return [];
    const excused = new Set(Array.from(this.#excused, spellOut));
    return [...unchecked].filter((key) => !possibleOwners(key).some((name) => excused.has(name)));
  }

  getUncheckedCount(): number {
    return this.getUncheckedKeys().length;
  }

  /** Drops the obsolete snapshots, if the update mode is `all`. */
  removeUncheckedKeys(): void {
    if (this._updateSnapshot !== 'all') return;
    const keys = this.getUncheckedKeys();
    for (const key of keys) this.#file.assertIntact(key);
    for (const key of keys) {
      this.#file.set(key, undefined);
      this.#file.unchecked.delete(key);
    }
  }

  /** Writes what changed, at once. Prettier is asynchronous, so only {@link finish} can use it. */
  save(): { saved: boolean; deleted: boolean } {
    const status = this.#file.save(this._updateSnapshot === 'all');
    const inline = this.#takeInline();
    if (inline.length > 0) saveInline(inline);
    const hasSavedFiles = this.#wholeFiles?.save() ?? false;
    return { ...status, saved: status.saved || inline.length > 0 || hasSavedFiles };
  }

  /**
   * Ends the run of the file: writes what changed, and gives the counts. Only a `complete` run, in
   * which every test was either run or marked as checked, can tell that a snapshot is obsolete.
   */
  async finish({ complete }: { complete: boolean }): Promise<SnapshotCounts> {
    const uncheckedKeys = complete ? this.getUncheckedKeys() : [];
    if (complete) this.removeUncheckedKeys();
    const { deleted } = this.#file.save(complete && this._updateSnapshot === 'all');
    this.#wholeFiles?.save();
    if (this.#inline.size > 0) await saveInlineFormatted(this.#takeInline(), this.#options);
    const fileDeleted = complete && deleted;
    const { added, matched, unmatched, updated } = this;
    const unchecked = fileDeleted ? 0 : uncheckedKeys.length;
    return { added, fileDeleted, matched, unchecked, uncheckedKeys, unmatched, updated };
  }

  #outcomeOfMismatch(expected: string | undefined): Outcome {
    if (expected === undefined) return this._updateSnapshot === 'none' ? 'unmatched' : 'added';
    return this._updateSnapshot === 'all' ? 'updated' : 'unmatched';
  }

  #tally(outcome: Outcome, test: TestIdentity): void {
    this[outcome]++;
    this.#attempts.onUndo(test, () => this[outcome]--);
  }

  #check(key: string, test: TestIdentity): void {
    const { unchecked } = this.#file;
    if (unchecked.delete(key)) this.#attempts.onUndo(test, () => unchecked.add(key));
  }

  #recordInFile(key: string, value: string, test: TestIdentity): void {
    const previous = this.#file.entries[key];
    this.#file.set(key, value);
    this.#attempts.onUndo(test, () => this.#file.set(key, previous));
  }

  #recordInline(value: string, options: MatchOptions, test: TestIdentity): void {
    const { stack } = options.error ?? new Error();
    const trail = (this.#trace ??= createTracer(this.#options))(stack);
    const snapshot = { value, previous: options.inlineSnapshot, trail };
    this.#inline.add(snapshot);
    this.#attempts.onUndo(test, () => this.#inline.delete(snapshot));
  }

  #takeInline(): InlineSnapshot[] {
    const snapshots = [...this.#inline];
    this.#inline.clear();
    this.#trace = undefined;
    return snapshots;
  }
}
