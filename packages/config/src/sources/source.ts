import { readText } from '@quipt/text-file';

/** Options as one place gives them: a file, a preset, or the command line. */
export interface Source {
  values: Record<string, unknown>;
  /** The values are flags, not the keys of a config. */
  isFlags?: boolean;
  /** Absent for the command line. */
  file?: string;
  /** The key of a package.json that holds the options. */
  under?: string;
}

/** `line:column` of an offset in a text. */
export function positionAt(text: string, offset: number): string {
  const lines = text.slice(0, offset).split('\n');
  return `${lines.length}:${lines.at(-1)!.length + 1}`;
}

const escapeRegExp = (text: string) => text.replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/**
 * The file, line and column where an option, or a part of its value, is written. A config is a
 * program, so this is a search of its text; where that finds nothing, it gives the file alone.
 */
export function placeOf({ file, under }: Source, key: string, part?: string): string {
  if (file === undefined) return 'Command line';
  const text = readText(file);
  const findKey = (name: string, from: number) => {
    const pattern = new RegExp(`(?<![\\w$])(?<!//.*)["']?${escapeRegExp(name)}["']?\\s*[:=]`, 'g');
    pattern.lastIndex = from;
    return pattern.exec(text)?.index;
  };
  const keyAt = findKey(key, (under && findKey(under, 0)) || 0);
  if (keyAt === undefined) return file;
  const partAt = part ? text.indexOf(part, keyAt + key.length) : -1;
  return `${file}:${positionAt(text, partAt === -1 ? keyAt : partAt)}`;
}
