import { createHash } from 'node:crypto';
import { CHECKSUMS } from './checksums';
import { EDITS, type EditedFile } from './edits';

export const checksumOf = (source: string): string =>
  createHash('sha256').update(source).digest('hex').slice(0, 10);

/** Gives a file's source with its edits, if it is to the letter one that they were tested on. */
export function patchSource(path: string, source: string): string {
  const posixPath = path.replaceAll('\\', '/');
  const file = (Object.keys(EDITS) as EditedFile[]).find((each) => posixPath.endsWith(`/${each}`));
  if (!file || !Object.hasOwn(CHECKSUMS[file], checksumOf(source))) return source;
  return EDITS[file].reduce((text, [pattern, edited]) => text.replace(pattern, edited), source);
}
