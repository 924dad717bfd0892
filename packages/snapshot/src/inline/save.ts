import { readTextFile } from '@quipt/text-file';
import type { SnapshotStateOptions } from '../state/types';
import { CallSites, changedError } from './call-sites';
import { formatterFor, loadPrettier, prettierError, type Prettier } from './prettier';
import { differsOnlyInSnapshots } from './same-program';
import { SourceEdit } from './source-edit';
import { SourceText } from './source-text';
import { swapText } from './swap-text';
import type { Trail } from './trail';

/** An inline snapshot that waits to be written. */
export interface InlineSnapshot {
  value: string;
  /** The snapshot that the call has, if it has one. */
  previous: string | undefined;
  trail: Trail;
}

/** Writes snapshots into their sources, and changes nothing else. */
export function saveInline(snapshots: InlineSnapshot[]): void {
  planEdits(snapshots).forEach(saveEdit);
}

/** Like {@link saveInline}, then formats with the project's Prettier if there is one. */
export async function saveInlineFormatted(
  snapshots: InlineSnapshot[],
  { prettierPath, rootDir = '.' }: Pick<SnapshotStateOptions, 'prettierPath' | 'rootDir'>,
): Promise<void> {
  const prettier = prettierPath ? loadPrettier(prettierPath, rootDir) : undefined;
  for (const edit of planEdits(snapshots)) {
    if (prettier) await saveWithPrettier(edit, prettier);
    else saveEdit(edit);
  }
}

/** Sorts snapshots into one edit for each source. It throws before anything is written. */
function planEdits(snapshots: InlineSnapshot[]): SourceEdit[] {
  const sites = new CallSites();
  const edits = new Map<SourceText, SourceEdit>();
  for (const { value, previous, trail } of snapshots) {
    const { source, call } = sites.find(trail);
    if (!edits.has(source)) edits.set(source, new SourceEdit(source));
    edits.get(source)!.assign(call, value, previous);
  }
  return [...edits.values()];
}

function saveEdit(edit: SourceEdit): void {
  const { ran } = edit;
  for (let isSaved = false; !isSaved;) {
    const { file, current } = readAgain(ran);
    if (current !== ran && !differsOnlyInSnapshots(ran, current)) throw changedError(ran.path);
    edit.assertUncontested(current);
    isSaved = swapText(ran.path, file, edit.apply(current, file.eol));
  }
}

async function saveWithPrettier(edit: SourceEdit, prettier: Prettier): Promise<void> {
  const { ran } = edit;
  for (let isSaved = false; !isSaved;) {
    const { file, current } = readAgain(ran);
    const formatter = await formatterFor(prettier, ran.path, file.eol);
    const isSame =
      current === ran ||
      differsOnlyInSnapshots(ran, current) ||
      (current.hasCallsOf(ran) &&
        differsOnlyInSnapshots(await formatter.format(ran.text), current, true));
    if (!isSame) throw changedError(ran.path);
    edit.assertUncontested(current);

    const formatted = await formatter.format(edit.apply(current, file.eol));
    if (!formatted.hasCallsOf(ran)) throw prettierError(ran.path, 'It moved or removed calls.');
    isSaved = swapText(ran.path, file, edit.apply(formatted, file.eol, formatter.layout));
  }
}

function readAgain(ran: SourceText) {
  try {
    const file = readTextFile(ran.path);
    return { file, current: file.text === ran.text ? ran : new SourceText(ran.path, file.text) };
  } catch (cause) {
    throw Object.assign(changedError(ran.path), { cause });
  }
}
