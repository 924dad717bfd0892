import { existsSync, readdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { replaceFile } from '@quipt/text-file';
import { compare, readTolerance, type Difference, type Tolerance } from './compare';
import { folderOf, prefixOf, slugOf } from './names';

export interface AlbumOptions {
  /** `all` is `-u`, `none` is `--ci`, and `new` writes only the pictures that are missing. */
  updateSnapshot: 'all' | 'new' | 'none';
  /** The browser and system. Each draws differently, and so keeps pictures of its own. */
  variant: string;
  /** Where the pictures of a mismatch go. */
  failuresFolder: string;
}

/** One call of the matcher. */
export interface Shot {
  /** The test's full name, and a number that tells it from others of that name. */
  testName: string;
  testId: number;
  /** A later attempt of a test takes back its earlier ones. */
  attempt: number;
  hint?: string;
  /** The test is meant to fail, so nothing is written or counted. */
  testFailing: boolean;
  tolerance: Record<string, unknown>;
  /** How long the picture may take to come to rest, in milliseconds. */
  timeout: number;
  take(): Promise<Buffer>;
}

/** A failure, with its PNG files in base64. */
export interface Mismatch {
  message: string;
  name: string;
  expected?: string;
  received: string;
  difference?: string;
}

type Outcome = 'added' | 'matched' | 'unmatched' | 'updated';

interface Entry extends Pick<Shot, 'testId' | 'attempt'> {
  stem: string;
  name: string;
  outcome?: Outcome;
  /** What to store when the file ends. */
  picture?: Buffer;
}

const shown = (path: string): string => relative(process.cwd(), path);

/** The stored pictures of one test file, during its run. */
export class Album {
  readonly #folder: string;
  #entries: Entry[] = [];

  constructor(
    testPath: string,
    private readonly options: AlbumOptions,
  ) {
    this.#folder = folderOf(testPath);
  }

  /** Compares a picture with the stored one, and where the update mode allows, records it instead. */
  async match(shot: Shot): Promise<Mismatch | undefined> {
    const tolerance = readTolerance(shot.tolerance);
    const entry = this.#enter(shot);
    const path = join(this.#folder, entry.name);
    const expected = existsSync(path) ? readFileSync(path) : undefined;
    const { updateSnapshot } = this.options;
    const mayStore =
      !shot.testFailing && (updateSnapshot === 'all' || (updateSnapshot === 'new' && !expected));
    const tally = (outcome: Outcome) =>
      void (entry.outcome = shot.testFailing ? undefined : outcome);

    // What is still loading or moving gets time, until two pictures in a row are the same.
    const deadline = Date.now() + shot.timeout;
    for (let previous: Buffer | undefined; ;) {
      const received = await shot.take();
      const difference = expected && this.#compare(path, expected, received, tolerance);
      if (expected && !difference) return tally('matched');
      const isAtRest = previous !== undefined && !compare(previous, received, tolerance);
      if (isAtRest && mayStore) {
        entry.picture = received;
        return tally(expected ? 'updated' : 'added');
      }
      if (isAtRest || (previous && Date.now() >= deadline)) {
        tally('unmatched');
        const reason = isAtRest
          ? (difference?.reason ??
            'The new picture was not written. In CI, that needs the update flag (-u).')
          : 'The picture keeps changing. Wait for it to rest, or mask what moves.';
        return this.#mismatch(entry.name, reason, expected, received, difference?.picture);
      }
      previous = received;
    }
  }

  /**
   * Stores what is new, and gives the counts. Only a `complete` run can tell that a picture is
   * obsolete, and not for the `excused` tests, which may not have reached theirs.
   */
  finish({ complete, excused }: { complete: boolean; excused: string[] }) {
    const counts = { added: 0, matched: 0, unmatched: 0, updated: 0 };
    for (const { name, outcome, picture } of this.#entries) {
      if (outcome) counts[outcome]++;
      if (picture) replaceFile(join(this.#folder, name), picture);
    }
    const obsolete = complete ? this.#obsolete(excused) : [];
    if (this.options.updateSnapshot === 'all' && obsolete.length > 0) {
      for (const name of obsolete) rmSync(join(this.#folder, name));
      for (const folder of [this.#folder, dirname(this.#folder)]) {
        if (readdirSync(folder).length === 0) rmdirSync(folder);
      }
    }
    return { ...counts, obsolete };
  }

  #enter({ testName, testId, attempt, hint }: Shot): Entry {
    this.#entries = this.#entries.filter(
      (each) => each.testId !== testId || each.attempt === attempt,
    );
    const stem = prefixOf(testName) + (hint ? `${slugOf(hint)}.` : '');
    const count = this.#entries.filter((each) => each.stem === stem).length + 1;
    const entry = { testId, attempt, stem, name: `${stem}${count}.${this.options.variant}.png` };
    this.#entries.push(entry);
    return entry;
  }

  #compare(
    path: string,
    expected: Buffer,
    received: Buffer,
    tolerance: Tolerance,
  ): Partial<Difference> | undefined {
    try {
      return compare(expected, received, tolerance);
    } catch {
      return { reason: `${shown(path)} is no PNG file. Restore it, or write it anew with -u.` };
    }
  }

  #mismatch(
    name: string,
    reason: string,
    expected: Buffer | undefined,
    received: Buffer,
    difference?: Buffer,
  ): Mismatch {
    const keep = (kind: string, picture: Buffer): string => {
      const path = join(this.options.failuresFolder, name.replace(/png$/, `${kind}.png`));
      replaceFile(path, picture);
      return shown(path);
    };
    const paths = [
      expected && `Expected:   ${shown(join(this.#folder, name))}`,
      `Received:   ${keep('received', received)}`,
      difference && `Difference: ${keep('difference', difference)}`,
    ];
    return {
      message: `${reason}\n\n${paths.filter(Boolean).join('\n')}`,
      name,
      expected: expected?.toString('base64'),
      received: received.toString('base64'),
      difference: difference?.toString('base64'),
    };
  }

  #obsolete(excused: string[]): string[] {
    if (!existsSync(this.#folder)) return [];
    const taken = new Set(this.#entries.map(({ name }) => name));
    const prefixes = excused.map(prefixOf);
    return readdirSync(this.#folder).filter(
      (name) =>
        name.endsWith(`.${this.options.variant}.png`) &&
        !taken.has(name) &&
        !prefixes.some((prefix) => name.startsWith(prefix)),
    );
  }
}
