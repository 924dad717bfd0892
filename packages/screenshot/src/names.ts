import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** Beside test files. It has a folder for each of them. */
const SCREENSHOTS_FOLDER = '__screenshots__';

export const folderOf = (testPath: string): string =>
  join(dirname(testPath), SCREENSHOTS_FOLDER, basename(testPath));

/** Other tools keep pictures in folders of the same name. */
const OWN_NAME = /\b[\da-f]{6}\.\d+\.[a-z]+-\w+\.png$/;

/** The stored pictures whose test file is gone. Those of ignored tests are not ours to judge. */
export function findOrphans(pictures: string[], testPathIgnorePatterns: string[]): string[] {
  const ignored = testPathIgnorePatterns.map((source) => new RegExp(source));
  return pictures.filter((picture) => {
    const testPath = join(picture, '..', '..', '..', basename(dirname(picture)));
    const isJudged = OWN_NAME.test(picture) && !ignored.some((each) => each.test(testPath));
    return isJudged && !existsSync(testPath);
  });
}

const SLUG_LENGTH = 60;

/** Readable, and valid on every system. A hash keeps apart the texts that would read the same. */
export function slugOf(text: string): string {
  const { createHash } = require('node:crypto') as typeof import('node:crypto');
  const words = text.toLowerCase().match(/[a-z\d]+/g) ?? [];
  const hash = createHash('sha256').update(text).digest('hex').slice(0, 6);
  return [words.join('-').slice(0, SLUG_LENGTH), hash].filter(Boolean).join('-');
}

/** What all of a test's pictures start with, and those of no other test. */
export const prefixOf = (testName: string): string => `${slugOf(testName)}.`;
